using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Spacing;
using StopeGrid.Stability;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Shortens, narrows or lowers a stope until it is within the stability limits. Each cut is first tried on a squeezed
/// copy of the solid, since the wrong one does harm: under a high horizontal stress, more rock fails beside a narrow
/// stope than a wide one.
/// </summary>
internal sealed class StableShaper(Design design, StopeShaper shaper, GroundModel ground)
{
    private const int MaxRounds = 20;

    /// <summary>The share of its size that a trial leaves.</summary>
    private const double TrialShare = 0.9;

    /// <summary>The least share that one round leaves, so that a long way is not gone on one trial's word.</summary>
    private const double MinShare = 0.7;

    /// <summary>The stope, or null where none that pays is within the limits.</summary>
    public Stope? Shape(Territory territory)
    {
        (double Share, Func<double, Territory> CutTo)? last = null;
        for (var round = 1; round <= MaxRounds && shaper.Shape(territory) is { } stope; round++)
        {
            var uses = ground.Limits(stope.Solid);
            var worst = uses.MaxBy(use => use.Utilisation);
            if (worst.Utilisation <= 1)
                return last is var (was, cutTo) ? Eased(stope, worst.Utilisation, was, cutTo) : stope;
            Cut[] all =
            [
                Narrowing(stope, worst.Span),
                Narrowing(stope, new Point2(-worst.Span.Y, worst.Span.X)),
                Lowering(stope),
            ];
            if (!stope.Pays || all.Where(cut => cut.Least < 0.995).ToList() is not [_, ..] cuts)
                return null;

            // A square wall's hydraulic radius goes as the root of one side. Later rounds aim further under the limit.
            var (best, relief, _) = cuts.Select(cut => Try(stope, Strain(uses), cut))
                .MaxBy(trial => trial.Relief / trial.Loss);
            var share = Math.Max(
                MinShare,
                Math.Pow(worst.Utilisation * (1 + 0.005 * round), -1 / Math.Max(0.5, relief))
            );
            var uncut = territory;
            last = (share, left =>
                (relief > 0 ? [best] : cuts).Aggregate(uncut, (smaller, cut) =>
                    cut.Apply(smaller, Math.Max(cut.Least, left))
                )
            );
            territory = last.Value.CutTo(share);
        }
        return null;
    }

    /// <summary>
    /// A smooth stand-in for the greatest utilisation, which also falls when just one of two equal walls is eased.
    /// </summary>
    private static double Strain(IEnumerable<LimitUse> uses) =>
        Math.Pow(uses.Sum(use => Math.Pow(use.Utilisation, 12)), 1.0 / 12);

    /// <summary>Where the last cut, to a share, went too deep, this bisects back toward the plot before it.</summary>
    private Stope Eased(Stope stable, double utilisation, double share, Func<double, Territory> cutTo)
    {
        var over = 1.0;
        for (var tries = 0; tries < 3 && utilisation < 0.96; tries++)
        {
            var between = (share + over) / 2;
            if (
                shaper.Shape(cutTo(between)) is { } stope
                && ground.Limits(stope.Solid).Max(use => use.Utilisation) is <= 1 and var used
            )
            {
                stable = stope.Value > stable.Value ? stope : stable;
                utilisation = used;
                share = between;
            }
            else
            {
                over = between;
            }
        }
        return stable;
    }

    /// <summary>The shares by which the strain and the value fall, for each share that is cut.</summary>
    private (Cut Cut, double Relief, double Loss) Try(Stope stope, double strain, Cut cut)
    {
        var share = Math.Max(TrialShare, cut.Least);
        var raise = new Raise(stope.Raise.Bottom, cut.Squeeze(stope.Raise.Top, share));
        var solid = stope.Solid with
        {
            Vertices = Array.ConvertAll(stope.Solid.Vertices, vertex => cut.Squeeze(vertex, share)),
        };
        var value = shaper.Appraise(raise, solid).Value;
        return (
            cut,
            Math.Log(Strain(ground.Limits(solid)) / strain, share),
            Math.Max(0.1, (1 - value / stope.Value) / (1 - share))
        );
    }

    /// <summary>Two more fences, which lean with the raise, across a direction in plan.</summary>
    private Cut Narrowing(Stope stope, Point2 span)
    {
        var raise = stope.Raise;
        var core = Scales.CoreRoom(design);
        double Along(Point2 way, Point3 point) => way.Dot(point.Plan - raise.At(point.Z));
        double Spare(Point2 way) => Math.Max(0, stope.Solid.Vertices.Max(vertex => Along(way, vertex)) - core);
        var ahead = Spare(span);
        var behind = Spare(span * -1);
        var least = 2 * core / (2 * core + ahead + behind);
        HalfSpace FenceAt(Point2 way, double spare, double share) =>
            new(way, way.Dot(raise.At(0)) + core + spare * (share - least) / (1 - least), -way.Dot(raise.Lean));
        return new Cut(
            least,
            (point, share) => point - (span * (Along(span, point) * (1 - share))).At(0),
            (territory, share) =>
                territory with
                {
                    HalfSpaces =
                    [
                        .. territory.HalfSpaces,
                        FenceAt(span, ahead, share),
                        FenceAt(span * -1, behind, share),
                    ],
                }
        );
    }

    private Cut Lowering(Stope stope)
    {
        var raise = stope.Raise;
        return new Cut(
            design.Radial.MinHeight / raise.Height,
            (point, share) => point - raise.Lean.At(1) * ((point.Z - raise.Bottom.Z) * (1 - share)),
            (territory, share) => territory.WithRoof(raise.Bottom.Z + raise.Height * share)
        );
    }

    /// <summary>One way to bring a stope down to a share of its size.</summary>
    /// <param name="Least">The share at which only the core, or the least height, is left.</param>
    /// <param name="Squeeze">Where a point of the solid goes in a trial.</param>
    private sealed record Cut(
        double Least,
        Func<Point3, double, Point3> Squeeze,
        Func<Territory, double, Territory> Apply
    );
}
