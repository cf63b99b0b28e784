using System.Runtime.InteropServices;

namespace StopeGrid.Baselines;

/// <summary>
/// Optimises boxes by simulated annealing. A move adds, drops, shifts or resizes one box, and every box then in its way
/// gives ground on the side where that costs least, or goes.
/// </summary>
internal sealed class BoxAnnealer
{
    /// <summary>Temperatures, as shares of the mean value of a paying box drawn at random.</summary>
    private const double Hot = 0.3;
    private const double Cold = 0.005;

    private const int Stages = 100;

    private readonly BoxRules _rules;
    private readonly Random _random;

    /// <summary>The narrowest boxes that pay for their rock. New boxes grow from these.</summary>
    private readonly Box[] _seeds;

    private readonly List<(Box Box, double Value)> _boxes = [];
    private readonly List<(int Index, Box Box, double Value)> _changes = [];

    public BoxAnnealer(BoxRules rules, int seed)
    {
        _rules = rules;
        _random = new Random(seed);
        _seeds =
        [
            .. from cell in (rules.Lattice.Whole with { K1 = rules.Lattice.Floors.Length }).EachCell()
            let floor = rules.Lattice.Floors[cell.K]
            let box = new Box(
                cell.I,
                cell.I + rules.Narrowest.I,
                cell.J,
                cell.J + rules.Narrowest.J,
                floor,
                rules.LowestRoof[floor]
            )
            where
                rules.IsOpen(box)
                && Math.Max(rules.RockValue(box), rules.RockValue(box with { K1 = rules.HighestRoof[floor] })) > 0
            select box,
        ];
    }

    /// <summary>The best boxes met, which are no worse than the start.</summary>
    /// <param name="movesPerBox">The work done, for each box in the layout.</param>
    public (List<Box> Boxes, double Value) Run(List<Box> start, double movesPerBox, CancellationToken cancellation)
    {
        var best = (Boxes: start, Value: start.Sum(box => _rules.Value(box)));
        if (_seeds.Length == 0)
            return best;
        _boxes.Clear();
        _boxes.AddRange(start.Select(box => (box, _rules.Value(box))));
        var scale = Enumerable
            .Range(0, 2000)
            .Select(_ => _rules.Value(Fresh()))
            .Where(value => value > 0)
            .DefaultIfEmpty()
            .Average();
        for (var stage = 0; stage <= Stages; stage++)
        {
            cancellation.ThrowIfCancellationRequested();
            var temperature = stage == Stages ? 0 : scale * Hot * Math.Pow(Cold / Hot, (double)stage / Stages);
            for (var moves = (long)(movesPerBox * (_boxes.Count + 2) / Stages); moves >= 0; moves--)
                Move(temperature);
            var paying = _boxes.FindAll(box => box.Value > 0);
            if (paying.Sum(box => box.Value) is var value && value > best.Value)
                best = (paying.ConvertAll(box => box.Box), value);
        }
        return best;
    }

    private void Move(double temperature)
    {
        var kind = _random.Next(100);
        var index = kind < 15 || _boxes.Count == 0 ? -1 : _random.Next(_boxes.Count);
        var allowance = -temperature * Math.Log(1 - _random.NextDouble());
        if (index >= 0 && kind == 15)
        {
            if (_boxes[index].Value <= allowance)
                _boxes.RemoveAt(index);
            return;
        }
        var box = index < 0 ? Fresh() : Nudged(_boxes[index].Box);
        while (index >= 0 && _random.Next(3) == 0)
            box = Nudged(box);
        var value = _rules.Value(box);
        allowance += value - (index < 0 ? 0 : _boxes[index].Value);
        if (value <= 0 || allowance < 0 || !ClearWay(box, index, allowance))
            return;

        if (index < 0)
            _boxes.Add((box, value));
        else
            _boxes[index] = (box, value);
        for (var n = _changes.Count - 1; n >= 0; n--)
        {
            if (_changes[n].Value > 0)
                _boxes[_changes[n].Index] = (_changes[n].Box, _changes[n].Value);
            else
                _boxes.RemoveAt(_changes[n].Index);
        }
    }

    /// <summary>Lists how the other boxes give way to one. False where that loses more than the allowance.</summary>
    private bool ClearWay(in Box box, int own, double allowance)
    {
        _changes.Clear();
        var boxes = CollectionsMarshal.AsSpan(_boxes);
        for (var n = 0; n < boxes.Length; n++)
        {
            if (!_rules.Clash(box, boxes[n].Box) || n == own)
                continue;
            var (trimmed, value) = Trimmed(boxes[n].Box, box);
            if ((allowance += value - boxes[n].Value) < 0)
                return false;
            _changes.Add((n, trimmed, value));
        }
        return true;
    }

    private (Box Box, double Value) Trimmed(Box box, in Box by)
    {
        var roof = by.K0;
        while (roof > 0 && _rules.SillAbove[roof] > by.K0)
            roof--;
        var level =
            Array.BinarySearch(_rules.Lattice.Floors, _rules.SillAbove[by.K1]) is var found && found >= 0
                ? found
                : ~found;
        (Box Box, double Value) best = default;
        foreach (
            var part in (ReadOnlySpan<Box>)
                [
                    box with
                    {
                        I1 = by.I0 - _rules.Gap.I,
                    },
                    box with
                    {
                        I0 = by.I1 + _rules.Gap.I,
                    },
                    box with
                    {
                        J1 = by.J0 - _rules.Gap.J,
                    },
                    box with
                    {
                        J0 = by.J1 + _rules.Gap.J,
                    },
                    box with
                    {
                        K1 = roof,
                    },
                    box with
                    {
                        K0 = level < _rules.Lattice.Floors.Length ? _rules.Lattice.Floors[level] : box.K1,
                    },
                ]
        )
        {
            if (_rules.Value(part) is var value && value > best.Value)
                best = (part, value);
        }
        return best;
    }

    private Box Fresh()
    {
        var seed = _seeds[_random.Next(_seeds.Length)];
        var longer = _random.Next(Math.Max(1, _rules.Widest.I - _rules.Narrowest.I));
        var west = _random.Next(longer + 1);
        var wider = _random.Next(Math.Max(1, _rules.Widest.J - _rules.Narrowest.J));
        var south = _random.Next(wider + 1);
        var roof =
            _random.Next(2) == 0
                ? _rules.HighestRoof[seed.K0]
                : _random.Next(seed.K1, Math.Max(seed.K1, _rules.HighestRoof[seed.K0]));
        return new Box(
            seed.I0 - west,
            seed.I1 + longer - west,
            seed.J0 - south,
            seed.J1 + wider - south,
            seed.K0,
            roof
        );
    }

    private Box Nudged(Box box)
    {
        var by = (2 * _random.Next(2) - 1) * (_random.Next(4) == 0 ? 2 + _random.Next(3) : 1);
        var floors = _rules.Lattice.Floors;
        int Floor() => floors[Math.Clamp(Array.BinarySearch(floors, box.K0) + by, 0, floors.Length - 1)];
        return _random.Next(floors.Length > 1 ? 9 : 7) switch
        {
            0 => box with { I0 = box.I0 + by },
            1 => box with { I1 = box.I1 + by },
            2 => box with { J0 = box.J0 + by },
            3 => box with { J1 = box.J1 + by },
            4 => box with { I0 = box.I0 + by, I1 = box.I1 + by },
            5 => box with { J0 = box.J0 + by, J1 = box.J1 + by },
            6 => box with { K1 = box.K1 + by },
            7 => box with { K0 = Floor() },
            _ => box with { K0 = Floor(), K1 = box.K1 + Floor() - box.K0 },
        };
    }
}
