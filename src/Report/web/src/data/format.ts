// Formats for numbers. They use one locale on every machine, so that a report reads the same to all who receive it.
import { clamp } from "./math";

export type Format = (value: number) => string;

const MINUS = "−";

/** Matches the hyphen before a number that was rounded to zero. */
const SIGN_OF_ZERO = /^-(?=[0.%]*$)/;

/** The most decimals that a column shows, however small its numbers are. */
const MAX_DECIMALS = 8;

function createFormat(options: Intl.NumberFormatOptions): Format {
  const formatter = new Intl.NumberFormat("en-US", options);
  return (value) => formatter.format(value).replace(SIGN_OF_ZERO, "").replace("-", MINUS);
}

const fixed = (decimals: number) => createFormat({ minimumFractionDigits: decimals, maximumFractionDigits: decimals });

export const whole = fixed(0);
export const tenths = fixed(1);
export const hundredths = fixed(2);
export const percent = createFormat({ style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
export const wholePercent = createFormat({ style: "percent" });
export const finePercent = createFormat({ style: "percent", minimumFractionDigits: 2, maximumFractionDigits: 3 });
export const plain = createFormat({ maximumSignificantDigits: 10 });
export const threeFigures = createFormat({ maximumSignificantDigits: 3 });
const fourFigures = createFormat({ maximumSignificantDigits: 4 });

/** Writes a large number briefly, as in 12.35 M. */
export function abbreviated(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e9) return `${fourFigures(value / 1e9)} bn`;
  if (magnitude >= 1e6) return `${fourFigures(value / 1e6)} M`;
  if (magnitude >= 1e4) return `${fourFigures(value / 1e3)} k`;
  return fourFigures(value);
}

/** A format with fixed decimals, so that a column lines up. It shows three significant figures of a typical value. */
export function fixedFormatFor(typical: number): Format {
  return typical > 0 ? fixed(clamp(2 - Math.floor(Math.log10(typical)), 0, MAX_DECIMALS)) : hundredths;
}

/** Writes a compass bearing, as in 070°. */
export function formatBearing(degrees: number): string {
  const bearing = ((Math.round(degrees) % 360) + 360) % 360;
  return `${String(bearing).padStart(3, "0")}°`;
}

/** Writes a count with its noun, as in "1 stope" or "2 stopes". */
export const formatCount = (count: number, noun: string) => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;

/** True for text that one of these formats wrote for a negative number. */
export const isNegative = (text: string) => text.startsWith(MINUS);
