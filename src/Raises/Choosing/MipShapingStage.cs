namespace StopeGrid.Raises.Choosing;

/// <summary>
/// The stage that shapes each found stope again with the MIP engine, where the design asks for that engine. A stope
/// keeps its earlier shape if the new one does not qualify. Given raises were shaped by that engine from the start.
/// </summary>
internal sealed class MipShapingStage
{
    /// <summary>All stopes are shaped at once, so each may take only half of the slack beside a neighbour.</summary>
    private const double ShareOfSlack = 0.5;

    private readonly SearchContext _context;
    private readonly IReadOnlyList<Candidate> _stopes;
    private readonly ExpansionNeighbours _neighbours;

    public MipShapingStage(SearchContext context)
    {
        _context = context;
        _stopes = context.Chosen;
        _neighbours = new ExpansionNeighbours(_stopes, context.Design);
    }

    public async Task RunAsync(CancellationToken cancellation)
    {
        using var stage = _context.Dispatcher.BeginStage("Solving the integer programmes");
        _context.Chosen = await Task.WhenAll(_stopes.Select((_, index) => ShapeAsync(index, cancellation)));
    }

    private async Task<Candidate> ShapeAsync(int index, CancellationToken cancellation)
    {
        var current = _stopes[index];
        if (current.IsGiven)
            return current;
        var design = _context.Design;
        var neighbours = _neighbours.Of(index).Select(other => _stopes[other]);
        var territory = TerritoryExpansion.Expand(current, current.Stope.Raise, neighbours, design, ShareOfSlack);
        var key = $"{_context.KeyPrefix}exact-{index}";
        var stope = await _context.Dispatcher.ShapeAsync(key, design, territory, cancellation);
        if (stope is null || !_context.Objective.Qualifies(stope))
            return current;
        return new Candidate(territory, stope, current.PanelNumber);
    }
}
