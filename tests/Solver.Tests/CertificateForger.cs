using StopeGrid.Solver.Proofs;

namespace StopeGrid.Solver.Tests;

/// <summary>Makes random certificates for a problem. Some are well formed and some are not.</summary>
internal sealed class CertificateForger
{
    private const int MaxDepth = 2;

    private readonly RaiseProblem _problem;
    private readonly Random _random;

    // The first sector of the second wedge, or 0 for one wedge.
    private readonly int _cut;

    public CertificateForger(RaiseProblem problem, int seed)
    {
        _problem = problem;
        _random = new Random(seed);
        _cut = _random.Next(problem.Sectors);
    }

    public Certificate Next(long bound)
    {
        var crossing = NextFlows();
        var wedges = new List<WedgeProof>();
        if (_cut > 0)
            wedges.Add(new WedgeProof(0, _cut, NextProof(MaxDepth)));
        wedges.Add(new WedgeProof(_cut, _problem.Sectors - _cut, NextProof(MaxDepth)));
        return new Certificate(bound, crossing, wedges);
    }

    private FlowSet[] NextFlows()
    {
        if (_random.Next(4) > 0)
            return [];

        var kind = (FlowKind)_random.Next(3);
        var link = _random.Next(2);
        var cell = _random.Next(_problem.Values.Length);
        var amount = _random.Next(-20, 100);
        return [new FlowSet(kind, link, [cell], [amount])];
    }

    private Proof NextProof(int depth)
    {
        if (depth == 0 || _random.Next(2) == 0)
            return new Proof { Flows = NextFlows(), Scale = _random.Next(1, 3) };

        var sector = _random.Next(_problem.Sectors);
        var level = _random.Next(_problem.Levels);
        int? reach = _random.Next(2) == 0 ? null : _random.Next(_problem.Rings);
        return new Proof
        {
            Split = new Split(sector, level, reach),
            Low = NextProof(depth - 1),
            High = NextProof(depth - 1),
        };
    }
}
