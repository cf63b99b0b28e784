// Every scale runs steadily from light to dark or back, so that it reads in grey and with any colour vision.
import { bisectRight, quantile, ticks } from "d3-array";
import { interpolateViridis, interpolateYlOrBr } from "d3-scale-chromatic";
import { type Format, plain, threeFigures } from "./format";
import { item } from "./unpack";

export const INK = "#17212b";
export const CHOSEN = "#e6267a";
export const ORE = "#c98a2b";
export const DRIFT = "#5d6b7a";
export const ZONE = "#6a3fb5";
export const GROUND = "#3d7d3a";

/** Rock that a drawing has nothing to say of. */
export const PLAIN_ROCK = "#e6e9ec";

/** Classes of a number. Class i holds what lies from break i − 1 up to break i, so there is one more colour than breaks. */
export interface Classes {
  title: string;
  breaks: number[];
  colours: string[];
  format: Format;
  /** A name for the lowest class, where it is of another kind than the rest. */
  lowest?: string;
  /** Likewise for the highest class. */
  highest?: string;
  note?: string;
}

export const classOf = (classes: Classes, number: number) => bisectRight(classes.breaks, number);

export const colourOf = (classes: Classes, number: number) => item(classes.colours, classOf(classes, number));

const ramp = (count: number, colour: (at: number) => string, from: number, to: number) =>
  Array.from({ length: count }, (_, i) => colour(from + (to - from) * (count > 1 ? i / (count - 1) : 0.5)));

const stopeColours = (count: number) => ramp(count, interpolateViridis, 0.14, 0.98);

/** Round, even classes over all but the extremes of the stopes' figures. */
export function stopeClasses(title: string, numbers: number[], format: Format): Classes {
  const [least = 0, low = 0, high = 0] = [0, 0.02, 0.95].map((share) =>
    quantile(numbers.filter(Number.isFinite), share),
  );
  const breaks = high - low > 1e-6 * Math.abs(high) ? ticks(low, high, 6).filter((tick) => tick > least) : [];
  if (breaks.length === 0) return { title, breaks, colours: stopeColours(1), format, lowest: format(high) };

  // Stopes that are much alike need more figures than their column has, or two breaks would read the same.
  const areDistinct = new Set(breaks.map(format)).size === breaks.length;
  return { title, breaks, colours: stopeColours(breaks.length + 1), format: areDistinct ? format : plain };
}

/** Shares of a limit: blue up to and at the limit itself, and orange to red past it. */
export function limitClasses(title: string): Classes {
  return {
    title,
    breaks: [0.5, 0.75, 1 + Number.EPSILON, 1.5],
    colours: ["#d6e6f4", "#a4c9e6", "#6fa8d2", "#d9620f", "#7f1010"],
    format: plain,
  };
}

/** Greys for rock below the cut-off, and yellow to brown in widening steps above it. */
export function rockClasses(title: string, numbers: Float32Array, cutoff: number | null): Classes {
  const top = quantile(
    numbers.filter((number) => number > (cutoff ?? 0)),
    0.97,
  );
  if (cutoff === null || cutoff <= 0 || top === undefined) {
    const breaks = ticks(0, top ?? (cutoff || 1), 6).slice(1);
    const colours = [PLAIN_ROCK, ...ramp(breaks.length, interpolateYlOrBr, 0.22, 0.8)];
    return { title, breaks, colours, format: threeFigures };
  }
  const steps = [1, 2, 3, 4].map((step) => Number((cutoff * (top / cutoff) ** (step / 4)).toPrecision(2)));
  const ore = [cutoff, ...new Set(steps.filter((step) => step > 1.02 * cutoff))];
  const colours = ["#eceef0", "#d9dde1", ...ramp(ore.length, interpolateYlOrBr, 0.28, 0.8)];
  return { title, breaks: [cutoff / 2, ...ore], colours, format: threeFigures, note: "grey is below the cut-off" };
}
