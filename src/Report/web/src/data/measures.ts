import { greatest } from "d3-array";
import {
  abbreviated,
  finePercent,
  fixedFormatFor,
  type Format,
  hundredths,
  percent,
  tenths,
  threeFigures,
  whole,
  wholePercent,
} from "./format";
import { item } from "./item";
import type { Figures, Graded, Metal, Rock } from "./types";

/** One kind of figure of a stope, a level, a mine or a case, such as its tonnes: how to get it and how to write it. */
export interface Measure<Source = Figures> {
  name: string;
  unit?: string;
  /** Returns null if there is no such figure, as for the grade of a case with no stopes. */
  get: (source: Source) => number | null;
  format: Format;
  /** For an axis or a legend, if `format` is too long there. */
  shortFormat?: Format;
}

/** Rock as designed, with what it becomes after overbreak and mining recovery. */
type WithDiluted<Designed> = Designed & { diluted: Designed | null };

type RockMeasure = Measure<WithDiluted<Rock>>;

/** A measure that needs only tonnes and grades, and so applies to a category too. */
type GradedMeasure = Measure<WithDiluted<Graded>>;

/** The measures of rock on one basis, designed or diluted. */
export interface RockMeasures {
  value: RockMeasure;
  valuePerTonne: RockMeasure;
  volume: RockMeasure;
  tonnes: GradedMeasure;
  /** One for each metal. */
  grades: GradedMeasure[];
  /** One for each metal that is not a revenue column. */
  containedMetal: GradedMeasure[];
  dilution: RockMeasure;
  /** P10, P50, P90 and the chance of loss. Empty if there are no grade realisations. */
  risk: RockMeasure[];
  /** The chance of loss alone. Empty if there are no grade realisations. */
  lossChance: RockMeasure[];
}

/** All the measures of a page. One that may not apply is a list of one or none, to be spread into other lists. */
export interface Measures {
  /** The figures that a page gives first: the diluted ones if there are any, and otherwise the designed ones. */
  primary: RockMeasures;
  /** The designed figures, if the primary ones are diluted. */
  designed: RockMeasures | null;
  stopeCount: Measure;
  unmodelledShare: Measure;
  gap: Measure;
  utilisation: Measure[];
  failedDepth: Measure[];
}

/** The word before a measure's name. It is empty on a page that has no diluted figures. */
type Basis = "" | "Designed" | "Diluted";

/** Shown in place of a figure that does not exist. */
export const ABSENT = "–";

export const titleOf = ({ name, unit }: Pick<Measure, "name" | "unit">) => (unit ? `${name} (${unit})` : name);

export function formatMeasure<Source>(measure: Measure<Source>, source: Source): string {
  const value = measure.get(source);
  return value === null ? ABSENT : measure.format(value);
}

/** True if some stability measure exceeds its limit. */
export const exceedsLimit = ({ utilisation }: Figures) => Number(utilisation) > 1;

/** The measures that apply to at least one of some mines: a layout's one mine, or the cases of a study. */
export function createMeasures(metals: Metal[], mines: Figures[]): Measures {
  const hasDiluted = mines.some((mine) => mine.diluted);
  const ifPresent = (measure: Measure) => (mines.some((mine) => measure.get(mine) !== null) ? [measure] : []);
  return {
    primary: createRockMeasures(hasDiluted ? "Diluted" : "", metals, mines),
    designed: hasDiluted ? createRockMeasures("Designed", metals, mines) : null,
    stopeCount: { name: "Stopes", get: (figures) => figures.stopes, format: whole },
    unmodelledShare: {
      name: "Unmodelled rock",
      get: (figures) => figures.unknownVolume / figures.volume,
      format: percent,
    },
    gap: { name: "Shape gap", get: (figures) => figures.gap ?? Infinity, format: finePercent },
    utilisation: ifPresent({
      name: "Stability",
      unit: "× limit",
      get: ({ utilisation }) => (utilisation === null ? null : Number(utilisation)),
      format: hundredths,
    }),
    failedDepth: ifPresent({ name: "Failed depth", unit: "m", get: (figures) => figures.failedDepth, format: tenths }),
  };
}

/** Writes whole units, unless that leaves fewer than three figures, as it would for tonnes of gold. */
const formatMetal: Format = (amount) => (amount < 100 ? threeFigures(amount) : whole(amount));

function createRockMeasures(basis: Basis, metals: Metal[], mines: Figures[]): RockMeasures {
  const largestMine = greatest(mines, (mine) => mine.tonnes) ?? item(mines, 0);
  const hasRealisations = mines.some((mine) => mine.spread);

  /** The name by itself, or else the basis followed by `noun`. */
  const label = (name: string, noun = name.toLowerCase()) => (basis ? `${basis} ${noun}` : name);

  /** Rock that has no diluted figures reaches the mill as designed. */
  const onBasis = <T>(rock: WithDiluted<T>): T => (basis === "Diluted" ? (rock.diluted ?? rock) : rock);

  /** A sum, which is 0 if there is no rock. */
  function total<T>(name: string, get: (rock: T) => number | null, unit?: string): Measure<WithDiluted<T>> {
    return { name, unit, get: (rock) => get(onBasis(rock)), format: whole, shortFormat: abbreviated };
  }

  /** A mean or a share, which does not exist if there is no rock. */
  function ratio<T extends Graded>(
    name: string,
    get: (rock: T) => number | null,
    format: Format,
  ): Measure<WithDiluted<T>> {
    const getIfAnyRock = (rock: T) => (rock.tonnes > 0 ? get(rock) : null);
    return { name, get: (rock) => getIfAnyRock(onBasis(rock)), format };
  }

  const grades = metals.map(({ name, unit }, metal) => {
    const format = fixedFormatFor(item(largestMine.grades, metal));
    return { ...ratio(label(name, name), (rock) => item(rock.grades, metal), format), unit };
  });
  const containedMetal = metals.flatMap(({ name, per, content }, metal) => {
    if (!per) return [];
    const get = (rock: Graded) => rock.tonnes * (rock.grades[metal] ?? 0) * content;
    return { ...total(label(`Contained ${name}`, `${name} metal`), get, per), format: formatMetal };
  });
  const percentiles = (["p10", "p50", "p90"] as const).map((key) => {
    const name = key.toUpperCase();
    return total<Rock>(label(name, name), (rock) => rock.spread?.[key] ?? null);
  });
  const lossChance = ratio<Rock>(label("Chance of loss"), (rock) => rock.spread?.lossChance ?? null, wholePercent);
  const dilutionName = basis === "Diluted" ? "Total dilution" : label("Dilution");
  return {
    value: total<Rock>(label("Value"), (rock) => rock.value),
    valuePerTonne: ratio<Rock>(label("Value per t"), (rock) => rock.value / rock.tonnes, hundredths),
    volume: total<Rock>(label("Volume"), (rock) => rock.volume, "m³"),
    tonnes: total<Graded>(label("Tonnes"), (rock) => rock.tonnes),
    grades,
    containedMetal,
    dilution: ratio<Rock>(dilutionName, (rock) => rock.dilution, percent),
    risk: hasRealisations ? [...percentiles, lossChance] : [],
    lossChance: hasRealisations ? [lossChance] : [],
  };
}
