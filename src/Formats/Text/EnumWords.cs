using System.Text.Json;

namespace StopeGrid.Formats.Text;

/// <summary>Spells the values of an enum for users' files.</summary>
internal static class EnumWords
{
    /// <summary>The value's name in kebab case, as project files and results spell it.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
