using System.Diagnostics;
using System.Runtime.InteropServices;

namespace StopeGrid.Baselines;

/// <summary>
/// Optimises boxes by simulated annealing. A move adds, removes or adjusts one box. Every box that then conflicts with
/// it is trimmed on the side where that loses least value, or is removed if no trimmed box has a positive value.
/// </summary>
/// <remarks>The temperatures and probabilities are heuristics.</remarks>
internal sealed class BoxAnnealer
{
    /// <summary>The first temperature, as a fraction of the mean value of a random box that pays.</summary>
    private const double InitialTemperature = 0.3;

    /// <summary>The temperature that cooling tends to, in the units of <see cref="InitialTemperature"/>.</summary>
    private const double FinalTemperature = 0.005;

    /// <summary>The number of random boxes from which the mean value is estimated.</summary>
    private const int MeanValueSamples = 2000;

    /// <summary>The number of steps of geometric cooling. One more stage follows at a temperature of 0.</summary>
    private const int CoolingStages = 100;

    /// <summary>Added to the number of boxes when moves are budgeted, so that an empty layout gets some.</summary>
    private const int ExtraBoxesInBudget = 2;

    /// <summary>The probability of <see cref="BoxMove.Add"/>.</summary>
    private const int AddPercent = 15;

    /// <summary>The probability of <see cref="BoxMove.Remove"/>. All other moves are adjustments.</summary>
    private const int RemovePercent = 1;

    /// <summary>One adjustment in this many is followed by another in the same move.</summary>
    private const int FurtherAdjustmentOneIn = 3;

    /// <summary>One adjustment in this many is long. The others are by one step.</summary>
    private const int LongAdjustmentOneIn = 4;

    /// <summary>The fewest steps in a long adjustment.</summary>
    private const int MinLongSteps = 2;

    /// <summary>The most steps in a long adjustment.</summary>
    private const int MaxLongSteps = 4;

    /// <summary>One new box in this many has the maximum height. The others have a random height.</summary>
    private const int FullHeightOneIn = 2;

    private const int AdjustmentCount = (int)BoxAdjustment.ShiftLevel + 1;
    private const int SingleLevelAdjustmentCount = (int)BoxAdjustment.MoveRoof + 1;

    /// <summary>The index of a box that is not yet in the layout.</summary>
    private const int NewBox = -1;

    private readonly BoxRules _rules;
    private readonly Random _random;

    /// <summary>
    /// The smallest boxes whose rock pays, at the minimum or the maximum height. New boxes contain one.
    /// </summary>
    private readonly Box[] _seedBoxes;

    /// <summary>The current layout.</summary>
    private readonly List<ValuedBox> _boxes = [];

    /// <summary>The trims that the move being tried needs, in ascending order of index.</summary>
    private readonly List<Trim> _trims = [];

    public BoxAnnealer(BoxRules rules, int seed)
    {
        _rules = rules;
        _random = new Random(seed);
        _seedBoxes = [.. rules.Lattice.FloorCorners().Select(rules.SmallestBoxAt).Where(IsSeedBox)];
    }

    /// <summary>The best of the starting layout and the layouts at the end of each stage.</summary>
    /// <param name="movesPerBox">The number of moves over the whole run, for each box in the layout.</param>
    public BoxLayout Run(IReadOnlyList<Box> start, double movesPerBox, CancellationToken cancellation)
    {
        var best = new BoxLayout(_rules, start);
        var bestValue = best.TotalValue();
        if (_seedBoxes.Length == 0)
            return best;
        _boxes.Clear();
        _boxes.AddRange(start.Select(box => new ValuedBox(box, _rules.Value(box))));
        var meanValue = EstimateMeanValue();
        for (var stage = 0; stage <= CoolingStages; stage++)
        {
            cancellation.ThrowIfCancellationRequested();
            var temperature = TemperatureAt(stage, meanValue);
            var moveCount = (long)(movesPerBox * (_boxes.Count + ExtraBoxesInBudget) / CoolingStages);
            for (var move = 0L; move <= moveCount; move++)
                TryMove(temperature);

            var paying = _boxes.FindAll(box => box.Value > 0);
            var value = paying.Sum(box => box.Value);
            if (value > bestValue)
            {
                best = new BoxLayout(_rules, paying.ConvertAll(box => box.Box));
                bestValue = value;
            }
        }
        return best;
    }

    private static double TemperatureAt(int stage, double meanValue)
    {
        if (stage == CoolingStages)
            return 0;
        var progress = (double)stage / CoolingStages;
        return meanValue * InitialTemperature * Math.Pow(FinalTemperature / InitialTemperature, progress);
    }

    private bool IsSeedBox(Box smallest)
    {
        if (!_rules.IsInAllowedGround(smallest))
            return false;
        var tallest = smallest with { K1 = _rules.HighestRoof[smallest.K0] };
        return Math.Max(_rules.RockValue(smallest), _rules.RockValue(tallest)) > 0;
    }

    /// <summary>The mean value of random boxes that pay; 0 where none does.</summary>
    private double EstimateMeanValue()
    {
        var values = Enumerable.Range(0, MeanValueSamples).Select(_ => _rules.Value(DrawNewBox()));
        return values.Where(value => value > 0).DefaultIfEmpty().Average();
    }

    private void TryMove(double temperature)
    {
        var move = DrawMove();
        var index = move == BoxMove.Add ? NewBox : _random.Next(_boxes.Count);

        // The Metropolis test, with its random number drawn first, so that a move can be abandoned as soon as it has
        // lost more than this.
        var maxLoss = -temperature * Math.Log(1 - _random.NextDouble());
        switch (move)
        {
            case BoxMove.Add:
                TryPlace(DrawNewBox(), index, maxLoss);
                break;
            case BoxMove.Remove:
                if (_boxes[index].Value <= maxLoss)
                    _boxes.RemoveAt(index);
                break;
            case BoxMove.Adjust:
                TryPlace(AdjustOneOrMoreTimes(_boxes[index].Box), index, maxLoss);
                break;
        }
    }

    private BoxMove DrawMove()
    {
        var percentile = _random.Next(100);
        if (percentile < AddPercent || _boxes.Count == 0)
            return BoxMove.Add;
        return percentile < AddPercent + RemovePercent ? BoxMove.Remove : BoxMove.Adjust;
    }

    /// <summary>Puts a box in the layout and trims its neighbours, unless that loses too much value.</summary>
    /// <param name="index">That of the box which it replaces, or <see cref="NewBox"/>.</param>
    private void TryPlace(in Box box, int index, double maxLoss)
    {
        var value = _rules.Value(box);
        var replacedValue = index == NewBox ? 0 : _boxes[index].Value;
        var maxTrimLoss = maxLoss + (value - replacedValue);
        if (value <= 0 || maxTrimLoss < 0 || !TryFindTrims(box, index, maxTrimLoss))
            return;

        if (index == NewBox)
            _boxes.Add(new ValuedBox(box, value));
        else
            _boxes[index] = new ValuedBox(box, value);
        ApplyTrims();
    }

    /// <summary>Fills <see cref="_trims"/> to make room for a box. False where they lose too much value.</summary>
    private bool TryFindTrims(in Box box, int replacedIndex, double maxLoss)
    {
        _trims.Clear();
        var remainingLoss = maxLoss;
        var boxes = CollectionsMarshal.AsSpan(_boxes);
        for (var index = 0; index < boxes.Length; index++)
        {
            if (!_rules.Conflict(box, boxes[index].Box) || index == replacedIndex)
                continue;
            var remainder = FindBestRemainder(boxes[index].Box, box);
            remainingLoss += remainder.Value - boxes[index].Value;
            if (remainingLoss < 0)
                return false;
            _trims.Add(new Trim(index, remainder));
        }
        return true;
    }

    private void ApplyTrims()
    {
        // Going backward keeps the indices of the remaining trims valid when a box is removed.
        for (var n = _trims.Count - 1; n >= 0; n--)
        {
            var (index, remainder) = _trims[n];
            if (remainder.Value > 0)
                _boxes[index] = remainder;
            else
                _boxes.RemoveAt(index);
        }
    }

    /// <summary>
    /// The most valuable box that is left when one face of a box is moved back to a pillar's distance from an obstacle.
    /// Its value is 0 where none pays.
    /// </summary>
    private ValuedBox FindBestRemainder(Box box, in Box obstacle)
    {
        ValuedBox best = default;
        Consider(box with { I1 = obstacle.I0 - _rules.Pillar.I });
        Consider(box with { I0 = obstacle.I1 + _rules.Pillar.I });
        Consider(box with { J1 = obstacle.J0 - _rules.Pillar.J });
        Consider(box with { J0 = obstacle.J1 + _rules.Pillar.J });
        Consider(box with { K1 = _rules.HighestRoofBelow(obstacle) });
        if (_rules.LowestFloorAbove(obstacle) is { } floor)
            Consider(box with { K0 = floor });
        return best;

        void Consider(in Box remainder)
        {
            var value = _rules.Value(remainder);
            if (value > best.Value)
                best = new ValuedBox(remainder, value);
        }
    }

    /// <summary>A random seed box, grown to a random size. It may break the rules.</summary>
    private Box DrawNewBox()
    {
        var seedBox = _seedBoxes[_random.Next(_seedBoxes.Length)];
        var growthI = _random.Next(Math.Max(1, _rules.MaxSize.I - _rules.MinSize.I));
        var i0 = seedBox.I0 - _random.Next(growthI + 1);
        var growthJ = _random.Next(Math.Max(1, _rules.MaxSize.J - _rules.MinSize.J));
        var j0 = seedBox.J0 - _random.Next(growthJ + 1);
        var highestRoof = _rules.HighestRoof[seedBox.K0];
        var roof = OneIn(FullHeightOneIn) ? highestRoof : _random.Next(seedBox.K1, Math.Max(seedBox.K1, highestRoof));
        return new Box(i0, i0 + seedBox.SizeI + growthI, j0, j0 + seedBox.SizeJ + growthJ, seedBox.K0, roof);
    }

    private Box AdjustOneOrMoreTimes(Box box)
    {
        var adjusted = Adjust(box);
        while (OneIn(FurtherAdjustmentOneIn))
            adjusted = Adjust(adjusted);
        return adjusted;
    }

    /// <summary>The box after one random adjustment. It may break the rules.</summary>
    private Box Adjust(Box box)
    {
        var direction = _random.Next(2) == 0 ? -1 : 1;
        var distance = OneIn(LongAdjustmentOneIn) ? _random.Next(MinLongSteps, MaxLongSteps + 1) : 1;
        var steps = direction * distance;
        var hasSeveralLevels = _rules.Lattice.Floors.Length > 1;
        var adjustment = (BoxAdjustment)_random.Next(hasSeveralLevels ? AdjustmentCount : SingleLevelAdjustmentCount);
        return adjustment switch
        {
            BoxAdjustment.MoveLowerFaceI => box with { I0 = box.I0 + steps },
            BoxAdjustment.MoveUpperFaceI => box with { I1 = box.I1 + steps },
            BoxAdjustment.MoveLowerFaceJ => box with { J0 = box.J0 + steps },
            BoxAdjustment.MoveUpperFaceJ => box with { J1 = box.J1 + steps },
            BoxAdjustment.ShiftAlongI => box with { I0 = box.I0 + steps, I1 = box.I1 + steps },
            BoxAdjustment.ShiftAlongJ => box with { J0 = box.J0 + steps, J1 = box.J1 + steps },
            BoxAdjustment.MoveRoof => box with { K1 = box.K1 + steps },
            BoxAdjustment.MoveFloor => box with { K0 = OffsetFloor(box.K0, steps) },
            BoxAdjustment.ShiftLevel => ShiftToFloor(box, OffsetFloor(box.K0, steps)),
            _ => throw new UnreachableException(),
        };
    }

    private static Box ShiftToFloor(Box box, int floor) => box with { K0 = floor, K1 = floor + box.SizeK };

    /// <summary>The floor that is some levels above another, or the first or last floor if there is none.</summary>
    private int OffsetFloor(int floor, int levels)
    {
        var floors = _rules.Lattice.Floors;
        var level = Array.BinarySearch(floors, floor) + levels;
        return floors[Math.Clamp(level, 0, floors.Length - 1)];
    }

    /// <summary>True with a probability of 1 / <paramref name="count"/>.</summary>
    private bool OneIn(int count) => _random.Next(count) == 0;

    /// <summary>What is left of the box at an index. A remainder with a value of 0 means that it is removed.</summary>
    private readonly record struct Trim(int Index, ValuedBox Remainder);
}
