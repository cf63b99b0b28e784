namespace StopeGrid.Report.Tests.Pages;

/// <summary>The tests that open reports. They run one at a time, and share a browser and two mines.</summary>
[CollectionDefinition]
public sealed class InBrowser
    : ICollectionFixture<Chromium>,
        ICollectionFixture<FullMine>,
        ICollectionFixture<PlainMine>;
