using System.Diagnostics;
using System.Diagnostics.Metrics;
using StopeGrid.Fixtures;
using StopeGrid.Hosting.Embedded;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Silo.Tests.Support;
using StopeGrid.Stability;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Silo.Tests;

public sealed class MeterTests
{
    [Fact]
    public async Task The_gap_of_a_raise_is_recorded_once_though_its_stability_is_analysed_afterwards()
    {
        using var spans = new ActivityListener
        {
            ShouldListenTo = source => source.Name == Tracing.Name,
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
        };
        ActivitySource.AddActivityListener(spans);
        await using var silo = new EmbeddedSilo(1);
        await silo.Started;
        using var root = Tracing.Source.StartActivity("test")!;
        List<double> gaps = [];
        using var meters = new MeterListener();
        // Other tests solve raises in this process too, each in a trace of its own.
        meters.SetMeasurementEventCallback<double>(
            (_, gap, _, _) =>
            {
                if (Activity.Current?.TraceId == root.TraceId)
                    gaps.Add(gap);
            }
        );
        meters.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Name == "stopegrid.raise.gap")
                listener.EnableMeasurementEvents(instrument);
        };
        meters.Start();
        var bottom = Deposits.Origin + new Point3(10, 10, 0);
        var design = TestMine.Tiny.Design with
        {
            Raises = [new Raise(bottom, bottom + new Point3(0, 0, 25))],
            Ground = new GroundRules
            {
                Stress = new InSituStress { Depth = 450 },
                Properties = new Dictionary<RockProperty, NumberOrColumn>
                {
                    [RockProperty.MaxRoofRadius] = new NumberOrColumn(20),
                },
            },
        };

        var layout = await silo.SolveAsync("gap", TestMine.Tiny.Model, design, null, TestCluster.TestCancellation);

        var stope = Assert.Single(layout.Stopes);
        Assert.NotNull(stope.Stability);
        Assert.Equal([stope.Gap], gaps);
    }
}
