using StopeGrid.Mining.Geometry;
using StopeGrid.Stability;

namespace StopeGrid.Baselines;

/// <summary>The stability limits, as they bear on the boxes of one lattice. It serves one thread at a time.</summary>
internal sealed class BoxSpans(GroundModel ground, BoxLattice lattice)
{
    /// <summary>Steps in plan over which the rock is taken as even.</summary>
    private const int Patch = 4;

    private static readonly Point2[] Rays = [.. Enumerable.Range(0, 48).Select(n => Point2.Heading(Math.Tau * n / 48))];

    private readonly Dictionary<Box, bool> _sketched = [];

    /// <summary>A quick estimate, made once for each size of box in each patch.</summary>
    public bool SeemStable(in Box box)
    {
        var i = box.I0 % Patch;
        var j = box.J0 % Patch;
        var like = box with { I0 = box.I0 - i, I1 = box.I1 - i, J0 = box.J0 - j, J1 = box.J1 - j };
        if (!_sketched.TryGetValue(like, out var stands))
            _sketched[like] = stands = Sketch(box);
        return stands;
    }

    /// <summary>
    /// Takes a step at a time off whichever side gives most relief for its value, until the full analysis passes.
    /// </summary>
    public Box? CutBack(Box box, Func<Box, double> value)
    {
        for (var use = Utilisation(box); use > 1; )
        {
            Box[] parts =
            [
                box with
                {
                    I0 = box.I0 + 1,
                },
                box with
                {
                    I1 = box.I1 - 1,
                },
                box with
                {
                    J0 = box.J0 + 1,
                },
                box with
                {
                    J1 = box.J1 - 1,
                },
                box with
                {
                    K1 = box.K1 - 1,
                },
            ];
            var paying = parts
                .Where(part => value(part) > 0)
                .Select(part => (Part: part, Use: Utilisation(part)))
                .ToList();
            if (paying.Count == 0)
                return null;
            var worth = value(box);
            (box, use) = paying.MaxBy(tried => (use - Math.Max(1, tried.Use)) / Math.Max(1, worth - value(tried.Part)));
        }
        return box;
    }

    private bool Sketch(Box box)
    {
        var frame = lattice.Frame;
        var along = (box.I1 - box.I0) * frame.Step.X / 2;
        var across = (box.J1 - box.J0) * frame.Step.Y / 2;
        var reaches = Array.ConvertAll(Rays, ray =>
            Math.Min(along / Math.Abs(ray.Dot(frame.Strike)), across / Math.Abs(ray.Cross(frame.Strike)))
        );
        return ground.Sketch(lattice.Raise(box), Rays, reaches).StableRadius(reaches.Max(), reaches.Max()) > 0;
    }

    private double Utilisation(Box box) =>
        ground.Limits(lattice.Solid(box)).Select(use => use.Utilisation).DefaultIfEmpty().Max();
}
