using System.Text.Json.Serialization;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Solver;

namespace StopeGrid.Jobs.Formats;

// The types of this file are the JSON of a job's result. Their names are promised to every release, so a member may be
// added but never changed. An older release passes over an added member.

/// <summary>A <see cref="MineLayout"/> as a cluster stores it.</summary>
internal sealed record StoredLayout(IReadOnlyList<StoredStope> Stopes, double OreValue, double PillarOreValue)
{
    /// <summary>Absent, and so 0, in a layout that release 1.0 stored.</summary>
    public double ExcludedOreValue { get; init; }
    public IReadOnlyList<StoredDrift> Drifts { get; init; } = [];
    public double DriftCost { get; init; }
    public double? StabilityCost { get; init; }
    public bool CutShort { get; init; }
    public string? WhyEmpty { get; init; }
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

internal sealed record StoredDrift(Point3 From, Point3 To);

internal sealed record StoredStope(
    string Id,
    Raise Raise,
    Mesh Solid,
    StoredContents Contents,
    double RaiseCost,
    StoredProof Proof
)
{
    public StoredContents? Diluted { get; init; }
    public StoredStability? Stability { get; init; }

    /// <summary>From format 2: the charges besides the raise's.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<StoredCharge>? OtherCharges { get; init; }
}

internal sealed record StoredCharge(string Name, double Amount);

internal sealed record StoredContents
{
    public double Volume { get; init; }
    public double Tonnes { get; init; }
    public double WasteTonnes { get; init; }
    public double UnknownVolume { get; init; }
    public double Value { get; init; }
    public double OreValue { get; init; }
    public IReadOnlyList<double> GradeTonnes { get; init; } = [];
    public IReadOnlyList<double> RealisedValues { get; init; } = [];
    public IReadOnlyList<StoredCategoryShare> Categories { get; init; } = [];
}

internal sealed record StoredCategoryShare(
    string Column,
    string Label,
    double Tonnes,
    IReadOnlyList<double> GradeTonnes
);

internal sealed record StoredProof(Engine Engine, double Gap, StopReason Reason, int Steps, StoredCellGrid Grid);

internal sealed record StoredCellGrid(
    int Cells,
    int Sectors,
    double RingWidth,
    double LevelHeight,
    double FootwallAngle,
    double HangingwallAngle,
    double Width
);
