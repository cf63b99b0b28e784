import { brief, finePercent, type Format, hundredths, like, percent, tenths, whole, wholePercent } from "./format";
import type { Figures, Metal } from "./types";
import { item } from "./unpack";

/** One figure of a stope, a level, a mine or a case: how to find it and how to write it. */
export interface Measure {
  name: string;
  unit?: string;
  of: (figures: Figures) => number;
  format: Format;
  /** For an axis or a legend, where `format` is too long. */
  short?: Format;
}

export const titleOf = ({ name, unit }: Pick<Measure, "name" | "unit">) => (unit ? `${name} (${unit})` : name);

export const written = (measure: Measure, figures: Figures) => measure.format(measure.of(figures));

const amount = (name: string, of: Measure["of"], unit?: string): Measure => ({ name, unit, of, format: whole, short: brief });

/** The measures that apply to a mine. Those that it lacks are empty lists. */
export function measuresOf(metals: Metal[], mine: Figures) {
  const grades = metals.map(({ name, unit }, metal): Measure => (
    { name, unit, of: (figures) => item(figures.grades, metal), format: like(item(mine.grades, metal)) }
  ));
  const spread: Measure[] = [
    amount("P10", (figures) => figures.spread?.p10 ?? 0),
    amount("P50", (figures) => figures.spread?.p50 ?? 0),
    amount("P90", (figures) => figures.spread?.p90 ?? 0),
    { name: "Chance of loss", of: (figures) => figures.spread?.lossChance ?? 0, format: wholePercent },
  ];
  const diluted: Measure[] = [
    amount("Diluted tonnes", (figures) => figures.diluted?.tonnes ?? 0),
    ...grades.map((grade, metal): Measure => ({ ...grade, name: `Diluted ${grade.name}`, of: (figures) => figures.diluted?.grades[metal] ?? 0 })),
    amount("Diluted value", (figures) => figures.diluted?.value ?? 0),
  ];
  const stability: Measure = { name: "Stability", unit: "× limit", of: (figures) => Number(figures.utilisation ?? 0), format: hundredths };
  const failed: Measure = { name: "Failed depth", unit: "m", of: (figures) => figures.failedDepth ?? 0, format: tenths };
  return {
    stopes: amount("Stopes", (figures) => figures.stopes),
    volume: amount("Volume", (figures) => figures.volume, "m³"),
    tonnes: amount("Tonnes", (figures) => figures.tonnes),
    value: amount("Value", (figures) => figures.value),
    margin: { name: "Value per t", of: ({ value, tonnes }) => (tonnes > 0 ? value / tonnes : 0), format: hundredths } as Measure,
    dilution: { name: "Dilution", of: (figures) => figures.dilution, format: percent } as Measure,
    unknown: { name: "Unmodelled rock", of: ({ unknownVolume, volume }) => unknownVolume / (volume || 1), format: percent } as Measure,
    gap: { name: "Shape gap", of: (figures) => figures.gap ?? Infinity, format: finePercent } as Measure,
    grades,
    contained: metals.flatMap(({ name, per }, metal) => (per ? [amount(`Contained ${name}`, (of) => item(of.contained, metal), per)] : [])),
    spread: mine.spread ? spread : [],
    diluted: mine.diluted ? diluted : [],
    stability: mine.utilisation === null ? [] : [stability],
    failed: mine.failedDepth === null ? [] : [failed],
  };
}

export type Measures = ReturnType<typeof measuresOf>;
