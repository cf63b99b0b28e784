using System.Text.Json.Serialization;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Solver;

namespace StopeGrid.Jobs.Formats;

// The types of this file are the JSON of a job's design. Their names and defaults are promised to every release, so a
// member may be added but never changed. An added member must be left out of the JSON where a job does not use it, and
// be listed in DesignFormat.NewerFeaturesOf. Public types, such as Mesh, are used as they are, since they are promised
// too.

/// <summary>A <see cref="Design"/> as it is sent to a cluster and stored there.</summary>
internal sealed record StoredDesign
{
    public required StoredTonnage Tonnage { get; init; }
    public required StoredEconomics Economics { get; init; }
    public required StoredStopeRules Stope { get; init; }
    public StoredLayoutRules Layout { get; init; } = new();
    public IReadOnlyList<Raise> Raises { get; init; } = [];
    public IReadOnlyList<StoredZone> Zones { get; init; } = [];
    public StoredCover? Cover { get; init; }
    public StoredOverbreak? Overbreak { get; init; }
    public StoredDriftRules? Drifts { get; init; }
    public StoredGroundRules? Ground { get; init; }
    public IReadOnlyList<string> Categories { get; init; } = [];
    public StoredSearchSettings Search { get; init; } = new();
    public StoredSolverSettings Solver { get; init; } = new();
}

internal sealed record StoredTonnage
{
    public required StoredNumberOrColumn Density { get; init; }
    public double WasteDensity { get; init; } = 2.7;
    public string? OreFraction { get; init; }
}

internal sealed record StoredEconomics
{
    public required double Cost { get; init; }
    public double RaiseCost { get; init; }
    public double? Cutoff { get; init; }
    public required IReadOnlyList<StoredMetal> Metals { get; init; }

    /// <summary>From format 2: the stope costs besides the raise's.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<StoredStopeCost>? OtherStopeCosts { get; init; }
}

internal sealed record StoredStopeCost(string Name, string Label, StoredCostBasis Basis, double Rate);

internal enum StoredCostBasis
{
    Stope,
    RaiseMetre,
    CubicMetre,
}

internal sealed record StoredMetal(string Column, string Unit, double Price, string Per, double Recovery)
{
    public IReadOnlyList<string> Realisations { get; init; } = [];
}

internal sealed record StoredStopeRules
{
    public required double MaxRadius { get; init; }
    public required double MinWidth { get; init; }
    public required double MinHeight { get; init; }
    public required double MaxHeight { get; init; }
    public double FootwallAngle { get; init; } = 60;
    public double HangingwallAngle { get; init; } = 45;
    public Convexity Convexity { get; init; } = Convexity.Vertical;
    public double Rho { get; init; }
    public double MaxLean { get; init; }
    public StoredFloorShape Floor { get; init; } = StoredFloorShape.Flat;
    public double Smoothness { get; init; } = 1;
    public IReadOnlyDictionary<string, double> MinGrades { get; init; } = new Dictionary<string, double>();
    public double MaxWaste { get; init; } = 1;
    public double MinTonnes { get; init; }
}

internal enum StoredFloorShape
{
    Flat,
    Funnel,
}

internal sealed record StoredLayoutRules
{
    public double Pillar { get; init; }
    public double SillPillar { get; init; }
    public double? LevelSpacing { get; init; }
    public double? LevelOrigin { get; init; }
    public IReadOnlyList<double> Levels { get; init; } = [];
}

internal sealed record StoredZone(string Name, double Standoff)
{
    public Mesh? Solid { get; init; }
    public string? Column { get; init; }
    public IReadOnlyList<string> Labels { get; init; } = [];
    public bool KeepInside { get; init; }
}

internal sealed record StoredCover(double Depth, Mesh? Surface);

internal sealed record StoredOverbreak(double Hangingwall, double Footwall, double Recovery);

internal sealed record StoredDriftRules(double Cost, IReadOnlyList<StoredPoint2> Access);

internal sealed record StoredSearchSettings
{
    public double Effort { get; init; } = 1;
    public int Seed { get; init; } = 1;
    public TimeSpan? TimeLimit { get; init; }
    public bool AddRaises { get; init; }
}

internal sealed record StoredSolverSettings
{
    public Engine Engine { get; init; } = Engine.Fast;
    public MipBackend Backend { get; init; } = MipBackend.CpSat;
    public double Gap { get; init; } = 1e-3;
    public double? RingWidth { get; init; }
    public double? LevelHeight { get; init; }
    public int? Sectors { get; init; }
}

internal sealed record StoredNumberOrColumn(double Number, string? Column = null);

internal readonly record struct StoredPoint2(double X, double Y);
