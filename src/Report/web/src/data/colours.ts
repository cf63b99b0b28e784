// The colours of the drawings. Each scale runs steadily between light and dark, so that it can be read in grey and
// with any colour vision.
import { bisectRight, quantile, ticks } from "d3-array";
import { interpolateViridis, interpolateYlOrBr } from "d3-scale-chromatic";
import { type Format, plain, threeFigures } from "./format";
import { item } from "./item";

export const INK = "#17212b";
export const CHOSEN = "#e6267a";
export const ORE = "#c98a2b";
export const DRIFT = "#5d6b7a";
export const ZONE = "#6a3fb5";
export const GROUND = "#3d7d3a";

/** For rock that a drawing does not classify. */
export const PLAIN_ROCK = "#e6e9ec";

/** A scale that divides numbers into classes. Class i runs from break i − 1 up to, but not including, break i. */
export interface ColourScale {
  title: string;
  breaks: number[];
  /** One for each class, and so one more than the breaks. */
  colours: string[];
  format: Format;
  /** A name for the lowest class, if it is of a different kind from the rest. */
  lowestName?: string;
  /** A name for the highest class, if it is of a different kind from the rest. */
  highestName?: string;
  note?: string;
}

export const colourOf = (scale: ColourScale, value: number) => item(scale.colours, bisectRight(scale.breaks, value));

/** The part of a continuous colour scheme that is used. `from` and `to` lie from 0 to 1, and were chosen by eye. */
interface Ramp {
  scheme: (position: number) => string;
  from: number;
  to: number;
}

const STOPE_RAMP: Ramp = { scheme: interpolateViridis, from: 0.14, to: 0.98 };
const GRADE_RAMP: Ramp = { scheme: interpolateYlOrBr, from: 0.22, to: 0.8 };
const ORE_RAMP: Ramp = { scheme: interpolateYlOrBr, from: 0.28, to: 0.8 };
const WASTE_COLOURS = ["#eceef0", "#d9dde1"];

/** About this many breaks fit a legend. */
const BREAK_COUNT = 6;

/** Scales span these quantiles, so that a few extreme values do not put all the rest in one class. */
const STOPE_LOW_QUANTILE = 0.02;
const STOPE_HIGH_QUANTILE = 0.95;
const BLOCK_HIGH_QUANTILE = 0.97;

/** Figures that differ by less than this fraction are taken as equal, and get one colour. */
const MIN_RELATIVE_RANGE = 1e-6;

/** The breaks above the cut-off, as fractions of the way to the high quantile on a logarithmic scale. */
const ORE_BREAK_FRACTIONS = [0.25, 0.5, 0.75, 1];

/** A break must exceed the cut-off by this factor, or its class would be too narrow to matter. */
const MIN_BREAK_OVER_CUTOFF = 1.02;

function sampleRamp({ scheme, from, to }: Ramp, count: number): string[] {
  return Array.from({ length: count }, (_, i) => {
    const fraction = count > 1 ? i / (count - 1) : 0.5;
    return scheme(from + (to - from) * fraction);
  });
}

/** A scale for one figure of the stopes, with evenly spaced breaks at round numbers. */
export function stopeScale(title: string, values: number[], format: Format): ColourScale {
  const finite = values.filter(Number.isFinite);
  const min = quantile(finite, 0) ?? 0;
  const low = quantile(finite, STOPE_LOW_QUANTILE) ?? 0;
  const high = quantile(finite, STOPE_HIGH_QUANTILE) ?? 0;
  const hasRange = high - low > MIN_RELATIVE_RANGE * Math.abs(high);
  const breaks = hasRange ? ticks(low, high, BREAK_COUNT).filter((tick) => tick > min) : [];
  const colours = sampleRamp(STOPE_RAMP, breaks.length + 1);
  if (breaks.length === 0) return { title, breaks, colours, format, lowestName: format(high) };

  // If the stopes are much alike, `format` may write two breaks the same. They then need more digits.
  const areLabelsDistinct = new Set(breaks.map(format)).size === breaks.length;
  return { title, breaks, colours, format: areLabelsDistinct ? format : plain };
}

/** A scale for a measure divided by its limit: blue up to and including 1, and orange to red above. */
export function utilisationScale(title: string): ColourScale {
  return {
    title,
    breaks: [0.5, 0.75, 1 + Number.EPSILON, 1.5],
    colours: ["#d6e6f4", "#a4c9e6", "#6fa8d2", "#d9620f", "#7f1010"],
    format: plain,
  };
}

/**
 * A scale for the blocks' grades or revenues: greys below the cut-off, and yellow to brown in widening classes above
 * it. If there is no cut-off, or no block is above it, the classes are even.
 */
export function blockScale(title: string, values: Float32Array, cutoff: number | null): ColourScale {
  const aboveCutoff = values.filter((value) => value > (cutoff ?? 0));
  const high = quantile(aboveCutoff, BLOCK_HIGH_QUANTILE);
  if (cutoff === null || cutoff <= 0 || high === undefined) return evenBlockScale(title, high ?? (cutoff || 1));

  const candidates = ORE_BREAK_FRACTIONS.map((fraction) => cutoff * (high / cutoff) ** fraction)
    .map((value) => Number(value.toPrecision(2)))
    .filter((value) => value > MIN_BREAK_OVER_CUTOFF * cutoff);
  const oreBreaks = [cutoff, ...new Set(candidates)];
  return {
    title,
    breaks: [cutoff / 2, ...oreBreaks],
    colours: [...WASTE_COLOURS, ...sampleRamp(ORE_RAMP, oreBreaks.length)],
    format: threeFigures,
    note: "grey is below the cut-off",
  };
}

function evenBlockScale(title: string, high: number): ColourScale {
  const breaks = ticks(0, high, BREAK_COUNT).slice(1);
  return { title, breaks, colours: [PLAIN_ROCK, ...sampleRamp(GRADE_RAMP, breaks.length)], format: threeFigures };
}
