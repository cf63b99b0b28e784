using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Territories;

namespace StopeGrid.Raises.Choosing;

/// <summary>
/// The stage that lets each chosen stope grow into the ground that its neighbours left. A stope is shaped again in each
/// territory that <see cref="TerritoryExpansion"/> proposes, and the most valuable shape is kept.
/// </summary>
internal sealed class ExpansionStage
{
    private readonly SearchContext _context;
    private readonly Candidate[] _stopes;
    private readonly ExpansionNeighbours _neighbours;

    public ExpansionStage(SearchContext context)
    {
        _context = context;
        _stopes = [.. context.Chosen];
        _neighbours = new ExpansionNeighbours(_stopes, context.Design);
    }

    public async Task RunAsync(CancellationToken cancellation)
    {
        using var stage = _context.Dispatcher.BeginStage("Taking walls up to the pillars");
        try
        {
            // No two stopes of one colour are neighbours, so they can grow at the same time.
            foreach (var colour in Graphs.GreedyColouring(Enumerable.Range(0, _stopes.Length), _neighbours.Of))
                await Task.WhenAll(colour.Select(index => ExpandAsync(index, cancellation)));
        }
        finally
        {
            _context.Chosen = _stopes;
        }
    }

    private async Task ExpandAsync(int index, CancellationToken cancellation)
    {
        var current = _stopes[index];
        var design = current.IsGiven ? _context.Design : _context.CandidateDesign;

        async Task<Candidate> ShapeAsync(Territory territory, int attempt)
        {
            var key = $"{_context.KeyPrefix}again-{index}-{attempt}";
            var stope = await _context.Dispatcher.ShapeAsync(key, design, territory, cancellation);
            return stope is null ? current : new Candidate(territory, stope, current.PanelNumber);
        }

        var neighbours = _neighbours.Of(index).ConvertAll(other => _stopes[other]);
        var territories = TerritoryExpansion.Propose(current, neighbours, _context.Design);
        var attempts = await Task.WhenAll(territories.Select(ShapeAsync));
        _stopes[index] = attempts.Prepend(current).MaxBy(candidate => candidate.Stope.Value)!;
    }
}
