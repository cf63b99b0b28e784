using System.Numerics;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The state of the <see cref="PillarAnnealer"/>: a fixed number of raises, known by their indices, with an independent
/// pillar between each pair that could need one. It starts as a copy of a <see cref="PowerDiagramLayout"/>.
/// </summary>
internal sealed class PillarLayout
{
    // The resolution of the estimate, which is finer than that of the RaiseAnnealer.
    private const int Sectors = 64;
    private const int Rings = 24;

    // The capacity of the table cache, which grows with the number of raises.
    private const int CachedTablesPerRaise = 256;
    private const int MaxCachedTables = 8192;

    /// <summary>It is steep, because a stope that still lacks the minimum tonnage afterwards is dropped.</summary>
    private const float ShortfallPenalty = 30;

    /// <summary>Metres added to the range within which pairs get a pillar, to cover rounding.</summary>
    private const float RangeTolerance = 0.1f;

    /// <summary>Metres by which a face may cut a core, so that a face that just touched it survives rounding.</summary>
    private const float CoreTolerance = 5e-4f;

    private readonly PanelLattice _lattice;
    private readonly Vector2[] _startingMiddles;
    private readonly List<TrialPillar>[] _pillars;

    /// <summary>How far a raise may move from its start. A pair with no pillar can then never need one.</summary>
    private readonly float _maxDisplacement;

    public PillarLayout(PanelLattice lattice, IReadOnlyList<TrialRaise> start)
    {
        _lattice = lattice;
        _maxDisplacement = (float)lattice.MaxRadius / 2;
        _startingMiddles = [.. start.Select(raise => raise.Middle)];
        _pillars = [.. start.Select(_ => new List<TrialPillar>())];
        var capacity = Math.Clamp(start.Count * CachedTablesPerRaise, CachedTablesPerRaise, MaxCachedTables);
        Estimator = new Estimator(lattice, Sectors, Rings, capacity) { ShortfallPenalty = ShortfallPenalty };
        Raises = [.. start.Select(_ => Estimator.CreateRaise())];
        for (var index = 0; index < Raises.Length; index++)
        {
            Estimator.Place(Raises[index], start[index].Position);
            for (var earlier = 0; earlier < index; earlier++)
                AddPillarIfInRange(start, index, earlier);
        }
        for (var index = 0; index < Raises.Length; index++)
            Raises[index].Value = Estimate(index);
    }

    public Estimator Estimator { get; }

    public TrialRaise[] Raises { get; }

    /// <summary>The estimated value of the stopes that pay.</summary>
    public double Value => Raises.Sum(raise => Math.Max(0.0, raise.Value));

    /// <summary>The pillars of a raise, whether or not they are active.</summary>
    public List<TrialPillar> PillarsOf(int index) => _pillars[index];

    /// <summary>True where the pillar's two raises are now near enough to need it.</summary>
    public bool IsActive(TrialPillar pillar) => _lattice.NeedPillar(Raises[pillar.First], Raises[pillar.Second]);

    /// <summary>
    /// True where a raise may not move its middle to a point, because that is too far from its start.
    /// </summary>
    public bool IsTooFar(int index, Vector2 middle) =>
        Vector2.Distance(middle, _startingMiddles[index]) > _maxDisplacement;

    /// <summary>The value of a raise's stope within its pillars; negative infinity where one cuts its core.</summary>
    public float Estimate(int index)
    {
        var raise = Raises[index];
        Estimator.ClearFaces();
        foreach (var pillar in _pillars[index])
        {
            if (!IsActive(pillar))
                continue;
            var isFirst = index == pillar.First;
            var normal = isFirst ? pillar.Normal : -pillar.Normal;
            var tilt = isFirst ? pillar.Tilt : -pillar.Tilt;
            var distance =
                Vector2.Dot(pillar.Centre - raise.Middle, normal)
                + tilt * (pillar.Elevation - raise.MiddleElevation)
                - _lattice.PillarWidth(tilt) / 2;
            if (distance < _lattice.MinFaceDistance(raise, normal, tilt) - CoreTolerance)
                return float.NegativeInfinity;
            Estimator.AddFace(raise, new PillarFace(normal, tilt, distance));
        }
        return Estimator.Estimate(raise);
    }

    /// <summary>The territories of the raises whose stopes are estimated to pay, in world coordinates.</summary>
    public Territory[] ToTerritories() => [.. Enumerable.Range(0, Raises.Length).Where(Pays).Select(TerritoryOf)];

    private bool Pays(int index) => Raises[index].Value > 0;

    private void AddPillarIfInRange(IReadOnlyList<TrialRaise> start, int first, int second)
    {
        var spacing = (start[second].Middle - start[first].Middle).Length();
        if (spacing > _lattice.InteractionRange + 2 * _maxDisplacement + RangeTolerance)
            return;

        // Raises that lie one above the other have no face in the diagram. Their pillar starts inactive, anywhere.
        var face = PowerDiagram.FaceToward(_lattice, start[first], start[second])
            ?? new PillarFace(Vector2.UnitX, Tilt: 0, Distance: 0);
        var pillar = new TrialPillar(first, second, start[first].MiddleElevation)
        {
            Centre = start[first].Middle + face.Normal * (face.Distance + _lattice.PillarWidth(face.Tilt) / 2),
            Normal = face.Normal,
            Tilt = face.Tilt,
        };
        _pillars[first].Add(pillar);
        _pillars[second].Add(pillar);
    }

    private Territory TerritoryOf(int index)
    {
        var raise = _lattice.RaiseOf(Raises[index].Position);
        var radius = Raises[index].Radius;
        var pillarFaces = _pillars[index]
            .Where(pillar => IsActive(pillar) && Pays(pillar.Opposite(index)))
            .Select(pillar => HalfSpaceOf(index, pillar));
        return new Territory(raise, [.. pillarFaces, .. _lattice.FixedHalfSpaces(raise)])
        {
            Radius = radius < _lattice.MaxRadius ? radius : null,
            RoofMayDrop = true,
        };
    }

    private HalfSpace HalfSpaceOf(int index, TrialPillar pillar)
    {
        // The normal is made a unit vector again in double precision, so that the pillar has its exact width.
        var normal = new Point2(pillar.Normal.X, pillar.Normal.Y);
        var fromFirst = new PillarPlane(normal * (1 / normal.Length), pillar.Tilt, Slack: 0);
        var plane = index == pillar.First ? fromFirst : fromFirst.Reversed;
        var centre = _lattice.Origin + new Point3(pillar.Centre.X, pillar.Centre.Y, pillar.Elevation);
        var halfWidth = PillarPlane.Width(_lattice.Design.Layout, plane.Tilt) / 2;
        return new HalfSpace(plane.Normal, plane.OffsetOf(centre) - halfWidth, plane.Tilt);
    }
}
