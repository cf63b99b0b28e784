// One locale on every machine, so that a mailed report reads the same for all who discuss it.
const writer = (options: Intl.NumberFormatOptions) => {
  const format = new Intl.NumberFormat("en-US", options);
  return (number: number) =>
    format
      .format(number)
      .replace(/^-(?=[0.%]*$)/, "")
      .replace("-", "−");
};
const fixed = (decimals: number) => writer({ minimumFractionDigits: decimals, maximumFractionDigits: decimals });

export type Format = (number: number) => string;

export const whole = fixed(0);
export const tenths = fixed(1);
export const hundredths = fixed(2);
export const percent = writer({ style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
export const wholePercent = writer({ style: "percent" });
export const finePercent = writer({ style: "percent", minimumFractionDigits: 2, maximumFractionDigits: 3 });
export const plain = writer({ maximumSignificantDigits: 10 });
export const threeFigures = writer({ maximumSignificantDigits: 3 });

/** As 070°. */
export const bearing = (degrees: number) => `${String(((Math.round(degrees) % 360) + 360) % 360).padStart(3, "0")}°`;

const significant = writer({ maximumSignificantDigits: 4 });

/** As 12.35 M. */
export function brief(number: number): string {
  const size = Math.abs(number);
  if (size >= 1e9) return `${significant(number / 1e9)} bn`;
  if (size >= 1e6) return `${significant(number / 1e6)} M`;
  return size >= 1e4 ? `${significant(number / 1e3)} k` : significant(number);
}

/** The fixed decimals that show three figures of a typical number, so that a column of its like lines up. */
export function like(typical: number): Format {
  return fixed(typical > 0 ? Math.min(8, Math.max(0, 2 - Math.floor(Math.log10(typical)))) : 2);
}

export const counted = (count: number, noun: string) => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
