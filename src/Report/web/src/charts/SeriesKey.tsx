import { item } from "../data/item";

/** Okabe and Ito's colours, which can be told apart with any colour vision. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#17212b", "#e69f00"];

/** Lines differ in their dashes too, so that they can be told apart when printed in grey. */
const DASHES = ["none", "7 3", "2 3", "9 3 2 3", "4 4"];

/** The SVG attributes of the line of the series at an index. */
export const strokeOf = (index: number) => ({
  stroke: item(COLOURS, index % COLOURS.length),
  "stroke-dasharray": item(DASHES, index % DASHES.length),
});

/** The names of a chart's series, each beside a sample of its line. */
export function SeriesKey({ names }: { names: string[] }) {
  return (
    <p class="key">
      {names.map((name, i) => (
        <span>
          <svg viewBox="0 0 28 6" aria-hidden="true">
            <polyline {...strokeOf(i)} points="0,3 28,3" />
          </svg>
          {name}
        </span>
      ))}
    </p>
  );
}
