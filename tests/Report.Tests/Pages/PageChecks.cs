namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// Scripts that measure a page as a browser has laid it out. Each returns a list of the faults that it finds.
/// </summary>
internal static class PageChecks
{
    /// <summary>Labels and controls that lie on one another, in any drawing, chart or legend.</summary>
    public const string Overlaps = """
        [...document.querySelectorAll(".viewport, .chart, .legend")].flatMap(view => {
          const parts = [...view.querySelectorAll(":scope > svg text, .buttons, .north, .scale, .caption, i span")]
            .map(part => ({ name: part.textContent, box: part.getBoundingClientRect() }));
          const meet = (a, b) =>
            Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
              Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
          return parts.flatMap(
            (a, i) => parts.slice(0, i).filter(b => meet(a.box, b.box)).map(b => `${a.name} on ${b.name}`));
        })
        """;

    /// <summary>Text that reaches past the side of its chart or panel, outside the tables that scroll.</summary>
    public const string CutOff = """
        [...document.querySelectorAll(
          ".flow :is(th, td), .faces :is(th, td), .chart text, .legend span, .bar > *, .figures dd")]
          .filter(part => {
            const box = part.getBoundingClientRect();
            const frame = part.closest(".chart, .panel").getBoundingClientRect();
            return part.checkVisibility() && (box.left < frame.left - 1 || box.right > frame.right + 1);
          })
          .map(part => part.textContent)
        """;
}
