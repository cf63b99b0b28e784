using Clipper2Lib;
using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Exclusions;

namespace StopeGrid.Planning.Dilution;

/// <summary>
/// Unplanned dilution: the skin of rock that a stope's walls shed, at the grades of the blocks that it lies in. The
/// skin is built in level slices between floor and roof, and its thickness is measured square to the wall.
/// A skin takes nothing from a zone, from above the ground or from another stope, and where two skins meet, the
/// earlier stope has the rock. Safe on any thread.
/// </summary>
internal sealed class OverbreakModel(
    IReadOnlyList<Stope> stopes,
    Overbreak overbreak,
    ExcludedGround excluded,
    Evaluator evaluator
)
{
    /// <summary>The greatest height of a slice, in metres.</summary>
    private const double SliceHeight = 1.25;

    /// <summary>
    /// A slice that meets a zone, the ground or another stope is cut into this many, to follow sloping faces.
    /// </summary>
    private const int ContactSlices = 5;

    private readonly BoxTree _windows = new([.. stopes.Select(stope => WindowOf(stope, overbreak))]);

    /// <summary>
    /// How far beyond a solid, in plan, blocks are read. Nothing above its roof or below its floor is.
    /// </summary>
    public static double MaxSkinWidth(Overbreak overbreak) =>
        WallSection.MaxWidthOverThickness * Math.Max(overbreak.Hangingwall, overbreak.Footwall);

    /// <summary>The stope of that index, with <see cref="Stope.Diluted"/> filled in.</summary>
    public Stope Dilute(int index)
    {
        var stope = stopes[index];
        var skin = BuildSkin(index);
        var broken = skin.TriangleCount > 0 ? Contents.Sum([stope.Contents, evaluator.Evaluate(skin)]) : stope.Contents;
        return stope with { Diluted = broken.Scaled(overbreak.Recovery) };
    }

    private static Bounds WindowOf(Stope stope, Overbreak overbreak) =>
        stope.Solid.Extent().Expanded(MaxSkinWidth(overbreak), 0);

    /// <summary>Cuts a height into slices that end on every step within it.</summary>
    private static IEnumerable<(double Low, double High)> Slices(Bounds box, IEnumerable<double> steps)
    {
        List<double> ends = [box.Min.Z];
        foreach (var step in steps.Where(step => step < box.Max.Z - GeometryPrecision.ElevationTolerance).Order())
        {
            if (step > ends[^1] + GeometryPrecision.ElevationTolerance)
                ends.Add(step);
        }
        ends.Add(box.Max.Z);
        return ends.Zip(ends.Skip(1))
            .SelectMany(span =>
                Divide(span, (int)Math.Ceiling((span.Second - span.First) / SliceHeight - Lengths.Noise))
            );
    }

    private static IEnumerable<(double Low, double High)> Divide((double Low, double High) span, int parts)
    {
        double End(int part) => double.Lerp(span.Low, span.High, (double)part / parts);
        return Enumerable.Range(0, parts).Select(part => (End(part), End(part + 1)));
    }

    /// <summary>A stack of prisms, each with the skin's outline at half its height.</summary>
    private Mesh BuildSkin(int index)
    {
        var window = new PlanWindow(WindowOf(stopes[index], overbreak));
        var neighbours = _windows.Find(window.Box.Overlaps).Where(other => other != index).Order();
        ExcludedSections[] unavailable =
        [
            .. excluded.Within(window),
            .. neighbours.Select(other => Taken(other, index, window)),
        ];

        (Paths64 Outline, bool HasContact) SectionOf((double Low, double High) slice)
        {
            var z = (slice.Low + slice.High) / 2;
            var walls = new WallSection(stopes[index].Solid, window, z);
            var whole = Clipper.Difference(walls.Grown(overbreak), walls.Outline(), FillRule.Positive);
            Paths64 taken = [.. unavailable.SelectMany(space => space.At(z))];
            var hasContact = taken.Count > 0 && Clipper.Intersect(whole, taken, FillRule.Positive).Count > 0;
            return (hasContact ? Clipper.Difference(whole, taken, FillRule.Positive) : whole, hasContact);
        }

        var prisms = new PrismStack(window);
        var slices = Slices(window.Box, unavailable.SelectMany(space => space.Steps)).ToList();
        var sections = slices.ConvertAll(SectionOf);
        foreach (var (n, slice) in slices.Index())
        {
            // A contact that is seen in the middle of one slice may begin in the slice beside it.
            var thisAndAdjacent = sections.Take(n + 2).Skip(n - 1);
            if (!thisAndAdjacent.Any(section => section.HasContact))
            {
                prisms.Add(sections[n].Outline, slice.Low, slice.High);
                continue;
            }
            foreach (var part in Divide(slice, ContactSlices))
                prisms.Add(SectionOf(part).Outline, part.Low, part.High);
        }
        return prisms.ToMesh();
    }

    /// <summary>
    /// The rock that another stope takes before this one's skin can: with its own skin, if it is earlier.
    /// </summary>
    private ExcludedSections Taken(int other, int index, PlanWindow window)
    {
        var solid = stopes[other].Solid;
        Paths64 At(double z)
        {
            var walls = new WallSection(solid, window, z);
            return other < index ? walls.Grown(overbreak) : walls.Outline();
        }
        var extent = solid.Extent();
        return new ExcludedSections(At, [extent.Min.Z, extent.Max.Z]);
    }
}
