using StopeGrid.Layouts.Limits;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Raises.Search;

/// <summary>
/// A panel's blocks, resampled on one grid for each floor. All the grids have the same cells in plan, and each is built
/// when it is first needed.
/// </summary>
internal sealed class PanelGrids
{
    /// <summary>The value of a cubic metre of excluded ground. No ore can pay for it.</summary>
    public const float ExcludedValue = -1e15f;

    private readonly PanelSearchRequest _request;
    private readonly EconomicBlockModel _economicModel;
    private readonly StopeLimit[] _ratioLimits;
    private readonly Bounds _bounds;
    private readonly int _layers;
    private readonly bool _allowsLean;
    private readonly ValueGrid?[] _values;
    private readonly ValueGrid?[] _densities;

    /// <param name="layers">How many layers the panel's height is divided into.</param>
    public PanelGrids(PanelSearchRequest request, BlockModel blocks, int layers, bool allowsLean)
    {
        var objective = request.Design.CreateObjective();
        _request = request;
        _economicModel = objective.MarginalValues(blocks);
        _ratioLimits = [.. objective.Limits.Where(limit => limit.IsRatio)];
        _bounds = request.Panel.StopeBounds(request.Design.Radial);
        _layers = layers;
        _allowsLean = allowsLean;
        _values = new ValueGrid?[request.Panel.Floors.Length];
        _densities = new ValueGrid?[request.Panel.Floors.Length];
    }

    /// <summary>The value of a cubic metre, with the request's price on the limits on grade and waste.</summary>
    public ValueGrid Values(int floor) => _values[floor] ??= BuildValues(floor);

    /// <summary>The tonnes in a cubic metre.</summary>
    public ValueGrid Densities(int floor) =>
        _densities[floor] ??= Resample(floor, _economicModel.Density, _request.Design.Tonnage.WasteDensity);

    private ValueGrid BuildValues(int floor)
    {
        var prices = Array.ConvertAll(_ratioLimits, _ => _request.LimitPrice * SearchValues.Typical(_economicModel));
        var values = SearchValues.Of(_economicModel, _ratioLimits, prices);
        var grid = Resample(floor, values.OfBlock, values.Unlisted);

        // Without the blur, a leaning raise could line its samples up with the steps between blocks, and be credited
        // with ore that no wall could follow.
        if (_allowsLean)
            grid.SmoothInPlan();
        grid.Exclude(_request.Exclusions, ExcludedValue);
        return grid;
    }

    private ValueGrid Resample(int floor, Func<int, double> valueOfBlock, double unlistedValue)
    {
        var bottom = _request.Panel.Floors[floor];
        var window = new Bounds(
            _bounds.Min.Plan.AtElevation(bottom),
            _bounds.Max.Plan.AtElevation(bottom + _request.Panel.Height)
        );
        var pitch = SearchResolution.Pitch(_request.Design.Radial);
        return new ValueGrid(_economicModel.Model, window, pitch, _layers, valueOfBlock, unlistedValue);
    }
}
