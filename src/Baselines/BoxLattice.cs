using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// The cells that the boxes of one region are made of. They are evenly spaced in plan. Vertically they lie between
/// horizontal planes, of which there is one at each elevation that a floor or a roof may have.
/// </summary>
internal sealed class BoxLattice
{
    /// <summary>Limits memory: each <see cref="SummedVolumeTable"/> takes 8 bytes for each cell.</summary>
    private const double MaxCells = 60e6;

    /// <summary>Each cell is sampled in plan at the centres of its four quarters.</summary>
    private const int SamplesPerSide = 2;

    /// <summary>
    /// The position of a sample: X and Y in cells from the corner of its quarter, and Z as a fraction of its layer. It
    /// is slightly off centre, so that no sample lies on the face between two blocks.
    /// </summary>
    private static readonly Point3 SampleOffset = new(0.2501, 0.2502, 0.5003);

    private readonly BlockModel _model;
    private readonly int[] _blocks;

    /// <exception cref="InputException">The region has too many cells.</exception>
    public BoxLattice(BlockModel model, Design design, OreRegion region, BoxFrame frame)
    {
        Planes = ListPlanes(design, region.Floors);
        Floors = [.. region.Floors.Select(floor => Array.BinarySearch(Planes, Math.Round(floor, Stope.Decimals)))];

        var extent = FindExtent(model, design, region, frame);

        // Rounding outward to whole cells adds up to two on each axis.
        if ((extent.Size.X + 2) * (extent.Size.Y + 2) * Planes.Length > MaxCells)
        {
            throw new InputException(
                $"The ore spans more than {MaxCells:N0} cells for boxes. "
                    + "Compare a part of the model, or set levels further apart."
            );
        }
        var minX = Math.Floor(extent.Min.X);
        var minY = Math.Floor(extent.Min.Y);
        var sizeI = (int)Math.Ceiling(extent.Max.X - minX);
        var sizeJ = (int)Math.Ceiling(extent.Max.Y - minY);
        Frame = frame with { Origin = frame.ToWorld(minX, minY, frame.Origin.Z) };
        AllCells = new Box(0, sizeI, 0, sizeJ, 0, Planes.Length - 1);
        _model = model;
        _blocks = model.BlocksNear(region.Bounds);
    }

    public BoxFrame Frame { get; }

    /// <summary>The whole lattice. Its lower indices are 0.</summary>
    public Box AllCells { get; }

    /// <summary>The elevations of the horizontal planes, in ascending order.</summary>
    public double[] Planes { get; }

    /// <summary>For each level in ascending order, the index of its plane.</summary>
    public int[] Floors { get; }

    /// <summary>Every position that the lowest corner of a box may have.</summary>
    public IEnumerable<Cell> FloorCorners()
    {
        var levelsInPlaceOfPlanes = AllCells with { K1 = Floors.Length };
        return levelsInPlaceOfPlanes.Cells().Select(cell => cell with { K = Floors[cell.K] });
    }

    /// <summary>Metres along the strike.</summary>
    public double Length(in Box box) => box.SizeI * Frame.Step.X;

    /// <summary>Metres across the strike, measured horizontally.</summary>
    public double Width(in Box box) => box.SizeJ * Frame.Step.Y;

    public double Height(in Box box) => Planes[box.K1] - Planes[box.K0];

    public double Volume(in Box box) => box.SizeI * Frame.Step.X * box.SizeJ * Frame.Step.Y * Height(box);

    /// <summary>
    /// Integrates a quantity of the blocks over each cell, by sampling. The result is exact where cells and blocks are
    /// aligned.
    /// </summary>
    /// <param name="perCubicMetre">Takes the index of a block. Rock that the model does not list counts as 0.</param>
    public SummedVolumeTable Integrate(Func<int, double> perCubicMetre)
    {
        var table = new SummedVolumeTable(AllCells);
        foreach (var block in _blocks)
        {
            var amount = perCubicMetre(block);
            if (amount != 0)
                AddBlock(block, amount * Frame.Step.X * Frame.Step.Y / (SamplesPerSide * SamplesPerSide), table);
        }
        table.Accumulate();
        return table;
    }

    /// <summary>The solid of a box, in world coordinates.</summary>
    public Mesh SolidOf(Box box)
    {
        var min = new Point3(box.I0, box.J0, Planes[box.K0]);
        var max = new Point3(box.I1, box.J1, Planes[box.K1]);
        var onLattice = Mesh.Box(new Bounds(min, max));
        var vertices = Array.ConvertAll(onLattice.Vertices, corner =>
            GeometryPrecision.Round(Frame.ToWorld(corner.X, corner.Y, corner.Z))
        );
        return onLattice with { Vertices = vertices };
    }

    /// <summary>The raise of a box, from the centre of its floor to the centre of its roof.</summary>
    public Raise RaiseOf(Box box) => new(CentreAt(box, Planes[box.K0]), CentreAt(box, Planes[box.K1]));

    /// <summary>The centre of a box's horizontal section at an elevation, in world coordinates.</summary>
    public Point3 CentreAt(in Box box, double z) => Frame.ToWorld((box.I0 + box.I1) / 2.0, (box.J0 + box.J1) / 2.0, z);

    private static double[] ListPlanes(Design design, double[] floors)
    {
        var rules = design.Radial;
        var step = Steps.Vertical(design);
        var maxSteps = (int)Math.Round(rules.MaxHeight / step);
        var heights = Enumerable.Range(0, maxSteps + 1).Select(steps => steps * step);
        if (!design.Layout.HasFreeFloors)
            heights = heights.Append(rules.MinHeight);
        var planes = floors.SelectMany(_ => heights, (floor, height) => Math.Round(floor + height, Stope.Decimals));
        return [.. planes.Distinct().Order()];
    }

    /// <summary>The bounds of the ore in the frame's coordinates, with a margin of the minimum width in plan.</summary>
    private static Bounds FindExtent(BlockModel model, Design design, OreRegion region, BoxFrame frame)
    {
        var ore = Bounds.Empty;
        foreach (var block in region.OreBlocks)
            ore = ore.Union(model.WorldBoxOf(block).Transformed(frame.ToLattice));
        var margin = Steps.ToCover(design.Radial.MinWidth, Math.Min(frame.Step.X, frame.Step.Y));
        return ore.Expanded(margin, 0);
    }

    /// <summary>Adds one block's quantity to the cells that have samples inside the block.</summary>
    /// <param name="amountPerMetre">The quantity that one sample stands for, for each metre of height.</param>
    private void AddBlock(int block, double amountPerMetre, SummedVolumeTable table)
    {
        var blockBounds = _model.BoxOf(block);
        var onLattice = _model.WorldBoxOf(block).Transformed(Frame.ToLattice);
        var (startI, endI) = SampleRange(onLattice.Min.X, onLattice.Max.X, AllCells.I1);
        var (startJ, endJ) = SampleRange(onLattice.Min.Y, onLattice.Max.Y, AllCells.J1);

        // Where neither the cells nor the blocks lean, every elevation within a block gives the same samples.
        var isUpright = Frame.Lean == 0 && _model.Frame.W.Z == 1;
        for (var k = PlaneAtOrBelow(onLattice.Min.Z); k < AllCells.K1 && Planes[k] < onLattice.Max.Z; k++)
        {
            var bottom = Math.Max(Planes[k], onLattice.Min.Z);
            var height = Math.Min(Planes[k + 1], onLattice.Max.Z) - bottom;
            var layers = isUpright ? 1 : Steps.ToCover(height, Frame.Step.Y);
            for (var layer = 0; layer < layers; layer++)
                AddLayer(k, bottom + (layer + SampleOffset.Z) / layers * height, amountPerMetre * height / layers);
        }

        void AddLayer(int k, double z, double amountPerSample)
        {
            for (var i = startI; i < endI; i++)
            {
                for (var j = startJ; j < endJ; j++)
                {
                    var x = (double)i / SamplesPerSide + SampleOffset.X;
                    var y = (double)j / SamplesPerSide + SampleOffset.Y;
                    var sample = _model.Frame.ToLocal(Frame.ToWorld(x, y, z));
                    if (blockBounds.Overlaps(new Bounds(sample, sample)))
                        table.Add(i / SamplesPerSide, j / SamplesPerSide, k, amountPerSample);
                }
            }
        }
    }

    /// <summary>The indices of the samples between two coordinates on one axis. The end is exclusive.</summary>
    private static (int Start, double End) SampleRange(double min, double max, int cellCount)
    {
        var start = (int)Math.Max(0, SamplesPerSide * min + 0.5);
        var end = Math.Min(SamplesPerSide * cellCount, SamplesPerSide * max - 0.5);
        return (start, end);
    }

    /// <summary>The index of the highest plane that is not above an elevation; 0 where there is none.</summary>
    private int PlaneAtOrBelow(double z)
    {
        var index = Array.BinarySearch(Planes, z);
        return index >= 0 ? index : Math.Max(0, ~index - 1);
    }
}
