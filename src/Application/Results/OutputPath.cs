namespace StopeGrid.Application.Results;

/// <summary>The path of a result file that the user names directly.</summary>
/// <param name="Option">The option that gave the path, such as <c>--svg</c>. Errors name it.</param>
internal sealed record OutputPath(string Path, string Option);
