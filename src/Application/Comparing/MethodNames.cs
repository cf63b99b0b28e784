using System.Text.Json;
using StopeGrid.Baselines;

namespace StopeGrid.Application.Comparing;

/// <summary>The words for the methods that are compared.</summary>
internal static class MethodNames
{
    /// <summary>The name in options, folders and JSON, such as <c>greedy-boxes</c>.</summary>
    public static string NameOf(Method method) => JsonNamingPolicy.KebabCaseLower.ConvertName(method.ToString());

    /// <summary>The name in tables and progress, for a person to read.</summary>
    public static string TitleOf(Method method) =>
        method switch
        {
            Method.GreedyBoxes => "Greedy boxes (Topal and Sens)",
            Method.OptimisedBoxes => "Optimised boxes",
            Method.FittedBoxes => "Optimised boxes, turned and leaned",
            Method.Stopegrid => "StopeGrid",
            Method.NoConvexity => "Bai's shapes, without convexity",
            Method.FloatingStope => "Floating stope",
            Method.Neighbourhood => "Maximum value neighbourhood",
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
}
