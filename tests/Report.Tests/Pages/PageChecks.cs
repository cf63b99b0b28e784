namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// Scripts that measure a page as a browser has laid it out. Each returns a list of the problems that it finds. Each
/// allows one pixel for rounding.
/// </summary>
internal static class PageChecks
{
    /// <summary>Finds labels and controls that overlap, in any drawing, chart or legend.</summary>
    public const string FindOverlaps = """
        [...document.querySelectorAll(".viewport, .chart, .legend")].flatMap(view => {
          const parts = [...view.querySelectorAll(":scope > svg text, .buttons, .north, .scale, .caption, i span")]
            .map(part => ({ name: part.textContent, box: part.getBoundingClientRect() }));
          const overlap = (a, b) =>
            Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
              Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
          return parts.flatMap(
            (a, i) => parts.slice(0, i).filter(b => overlap(a.box, b.box)).map(b => `${a.name} on ${b.name}`));
        })
        """;

    /// <summary>
    /// Finds text that extends past the side of its chart or panel, except in the tables that scroll.
    /// </summary>
    public const string FindClippedText = """
        [...document.querySelectorAll(
          ".flow :is(th, td), .faces :is(th, td), .chart text, .legend span, .bar > *, .figures dd")]
          .filter(part => {
            const box = part.getBoundingClientRect();
            const container = part.closest(".chart, .panel").getBoundingClientRect();
            return part.checkVisibility() && (box.left < container.left - 1 || box.right > container.right + 1);
          })
          .map(part => part.textContent)
        """;
}
