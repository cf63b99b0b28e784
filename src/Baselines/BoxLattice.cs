using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// The cells that a region's boxes are made of: even steps in plan, between all elevations that a floor or roof may
/// have.
/// </summary>
internal sealed class BoxLattice
{
    private const double MaxCells = 60e6;

    private readonly BlockModel _model;
    private readonly int[] _blocks;

    /// <exception cref="InputException">The region has too many cells.</exception>
    public BoxLattice(BlockModel model, Design design, OreRegion region, BoxFrame frame)
    {
        var rules = design.Radial;
        var rise = Steps.Upward(design);
        var heights = Enumerable.Range(0, (int)Math.Round(rules.MaxHeight / rise) + 1).Select(steps => steps * rise);
        if (!design.Layout.HasFreeFloors)
            heights = heights.Append(rules.MinHeight);
        Planes =
        [
            .. region
                .Floors.SelectMany(_ => heights, (floor, height) => Math.Round(floor + height, Stope.Decimals))
                .Distinct()
                .Order(),
        ];
        Floors = [.. region.Floors.Select(floor => Array.BinarySearch(Planes, Math.Round(floor, Stope.Decimals)))];

        var ore = region
            .Ore.Aggregate(Bounds.Empty, (all, block) => all.With(model.WorldBoxOf(block).Mapped(frame.ToLattice)))
            .Grown(Steps.Covering(rules.MinWidth, Math.Min(frame.Step.X, frame.Step.Y)), 0);
        var west = Math.Floor(ore.Min.X);
        var south = Math.Floor(ore.Min.Y);
        if ((ore.Size.X + 2) * (ore.Size.Y + 2) * Planes.Length > MaxCells)
        {
            throw new InputException(
                $"The ore spans more than {MaxCells:N0} cells for boxes. Compare a part of the model, or set levels further apart."
            );
        }
        Frame = frame with { Origin = frame.ToWorld(west, south, frame.Origin.Z) };
        Whole = new Box(
            0,
            (int)Math.Ceiling(ore.Max.X - west),
            0,
            (int)Math.Ceiling(ore.Max.Y - south),
            0,
            Planes.Length - 1
        );
        _model = model;
        _blocks = model.BlocksNear(region.Fence);
    }

    public BoxFrame Frame { get; }

    public Box Whole { get; }

    /// <summary>Elevations, in ascending order.</summary>
    public double[] Planes { get; }

    /// <summary>The planes that a floor may lie on.</summary>
    public int[] Floors { get; }

    public double Height(in Box box) => Planes[box.K1] - Planes[box.K0];

    public double Volume(in Box box) =>
        (box.I1 - box.I0) * Frame.Step.X * (box.J1 - box.J0) * Frame.Step.Y * Height(box);

    /// <summary>
    /// A quantity of the blocks, sampled four times in the plan of each cell. That is exact where cells and blocks line
    /// up.
    /// </summary>
    /// <param name="perCubicMetre">For each block. Unlisted rock has none.</param>
    public BoxSums Sum(Func<int, double> perCubicMetre)
    {
        var sums = new BoxSums(Whole);
        var isUpright = Frame.Lean == 0 && _model.Frame.W.Z == 1;
        foreach (var block in _blocks)
        {
            if (perCubicMetre(block) is not 0 and var amount)
                Spread(block, amount * Frame.Step.X * Frame.Step.Y / 4, isUpright, sums);
        }
        return sums.Close();
    }

    public Mesh Solid(Box box)
    {
        var cells = Mesh.Box(
            new Bounds(new Point3(box.I0, box.J0, Planes[box.K0]), new Point3(box.I1, box.J1, Planes[box.K1]))
        );
        return cells with
        {
            Vertices = Array.ConvertAll(cells.Vertices, corner =>
                GeometryPrecision.Round(Frame.ToWorld(corner.X, corner.Y, corner.Z))
            ),
        };
    }

    public Raise Raise(Box box) =>
        new(
            Frame.ToWorld((box.I0 + box.I1) / 2.0, (box.J0 + box.J1) / 2.0, Planes[box.K0]),
            Frame.ToWorld((box.I0 + box.I1) / 2.0, (box.J0 + box.J1) / 2.0, Planes[box.K1])
        );

    private void Spread(int block, double perMetre, bool isUpright, BoxSums sums)
    {
        var own = _model.BoxOf(block);
        var reach = _model.WorldBoxOf(block).Mapped(Frame.ToLattice);
        var first =
            Array.BinarySearch(Planes, reach.Min.Z) is var found && found >= 0 ? found : Math.Max(0, ~found - 1);
        for (var k = first; k < Whole.K1 && Planes[k] < reach.Max.Z; k++)
        {
            var low = Math.Max(Planes[k], reach.Min.Z);
            var height = Math.Min(Planes[k + 1], reach.Max.Z) - low;
            var layers = isUpright ? 1 : Steps.Covering(height, Frame.Step.Y);
            for (var layer = 0; layer < layers; layer++)
            {
                for (
                    var i = (int)Math.Max(0, 2 * reach.Min.X + 0.5);
                    i < Math.Min(2 * Whole.I1, 2 * reach.Max.X - 0.5);
                    i++
                )
                {
                    for (
                        var j = (int)Math.Max(0, 2 * reach.Min.Y + 0.5);
                        j < Math.Min(2 * Whole.J1, 2 * reach.Max.Y - 0.5);
                        j++
                    )
                    {
                        // A hair off the middle, so that no sample lies on the face between two blocks.
                        var sample = _model.Frame.ToLocal(
                            Frame.ToWorld(i / 2.0 + 0.2501, j / 2.0 + 0.2502, low + (layer + 0.5003) / layers * height)
                        );
                        if (own.Overlaps(new Bounds(sample, sample)))
                            sums.Add(i / 2, j / 2, k, perMetre * height / layers);
                    }
                }
            }
        }
    }
}
