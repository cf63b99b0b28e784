import { greatest } from "d3-array";
import {
  brief,
  finePercent,
  type Format,
  hundredths,
  like,
  percent,
  tenths,
  threeFigures,
  whole,
  wholePercent,
} from "./format";
import type { Figures, Graded, Metal, Rock } from "./types";
import { item } from "./unpack";

/** One figure of a stope, a level, a mine or a case: how to find it and how to write it. */
export interface Measure<Of = Figures> {
  name: string;
  unit?: string;
  /** Null where there is no such figure, as for the grade of a case with no stopes. */
  of: (figures: Of) => number | null;
  format: Format;
  /** For an axis or a legend, where `format` is too long. */
  short?: Format;
}

/** Designed rock, and what it becomes with overbreak and mining recovery. */
type WithDiluted<Part> = Part & { diluted: Part | null };

export const ABSENT = "–";

export const titleOf = ({ name, unit }: Pick<Measure, "name" | "unit">) => (unit ? `${name} (${unit})` : name);

export function written<Of>(measure: Measure<Of>, figures: Of): string {
  const number = measure.of(figures);
  return number === null ? ABSENT : measure.format(number);
}

/** Whole units, unless that would leave under three figures, as it would for tonnes of gold. */
const metalAmount: Format = (number) => (number < 100 ? threeFigures(number) : whole(number));

/** "Designed" and "Diluted" are said only where a page has both. */
type Basis = "" | "Designed" | "Diluted";

/** The measures of rock on one basis. Rock that has no diluted figures reaches the mill as it is designed. */
function rockMeasures(basis: Basis, metals: Metal[], typical: Figures, hasSpread: boolean) {
  const rockOf = <Part>(both: WithDiluted<Part>): Part => (basis === "Diluted" ? (both.diluted ?? both) : both);
  const named = (plain: string, noun = plain.toLowerCase()) => (basis ? `${basis} ${noun}` : plain);

  /** A sum, which is 0 where there is no rock. */
  const amount = <Part>(
    name: string,
    of: (rock: Part) => number | null,
    unit?: string,
  ): Measure<WithDiluted<Part>> => ({ name, unit, of: (both) => of(rockOf(both)), format: whole, short: brief });
  /** A figure that only rock has. */
  const quality = <Part extends Graded>(name: string, of: (rock: Part) => number | null, format: Format) => ({
    ...amount<Part>(name, (rock) => (rock.tonnes > 0 ? of(rock) : null)),
    format,
    short: undefined,
  });

  const grades = metals.map(({ name, unit }, metal) => ({
    ...quality(named(name, name), (rock) => item(rock.grades, metal), like(item(typical.grades, metal))),
    unit,
  }));
  const contained = metals.flatMap(({ name, per, content }, metal) => {
    const of = (rock: Graded) => rock.tonnes * (rock.grades[metal] ?? 0) * content;
    return per ? [{ ...amount(named(`Contained ${name}`, `${name} metal`), of, per), format: metalAmount }] : [];
  });
  const percentiles = (["p10", "p50", "p90"] as const).map((key) =>
    amount<Rock>(named(key.toUpperCase(), key.toUpperCase()), (rock) => rock.spread?.[key] ?? null),
  );
  const lossChance = quality<Rock>(named("Chance of loss"), (rock) => rock.spread?.lossChance ?? null, wholePercent);
  return {
    value: amount<Rock>(named("Value"), (rock) => rock.value),
    margin: quality<Rock>(named("Value per t"), (rock) => rock.value / rock.tonnes, hundredths),
    volume: amount<Rock>(named("Volume"), (rock) => rock.volume, "m³"),
    tonnes: amount<Graded>(named("Tonnes"), (rock) => rock.tonnes),
    grades,
    contained,
    dilution: quality<Rock>(
      basis === "Diluted" ? "Total dilution" : named("Dilution"),
      (rock) => rock.dilution,
      percent,
    ),
    percentiles: hasSpread ? percentiles : [],
    lossChance: hasSpread ? [lossChance] : [],
  };
}

export type RockMeasures = ReturnType<typeof rockMeasures>;

/** The measures that apply to any of some mines. Those that all of them lack are empty lists. */
export function measuresOf(metals: Metal[], mines: Figures[]) {
  const typical = greatest(mines, (mine) => mine.tonnes) ?? item(mines, 0);
  const hasDiluted = mines.some((mine) => mine.diluted);
  const on = (basis: Basis) =>
    rockMeasures(
      basis,
      metals,
      typical,
      mines.some((mine) => mine.spread),
    );
  const whereKnown = (measure: Measure) => (mines.some((mine) => measure.of(mine) !== null) ? [measure] : []);

  const stopes: Measure = { name: "Stopes", of: (figures) => figures.stopes, format: whole };
  const unknown: Measure = { name: "Unmodelled rock", of: (rock) => rock.unknownVolume / rock.volume, format: percent };
  const gap: Measure = { name: "Shape gap", of: (figures) => figures.gap ?? Infinity, format: finePercent };
  const utilisation = ({ utilisation }: Figures) => (utilisation === null ? null : Number(utilisation));
  return {
    /** The figures that a page gives first: the diluted ones, where there are any. */
    lead: on(hasDiluted ? "Diluted" : ""),
    /** The designed figures, where they come second. */
    designed: hasDiluted ? on("Designed") : null,
    stopes,
    unknown,
    gap,
    stability: whereKnown({ name: "Stability", unit: "× limit", of: utilisation, format: hundredths }),
    failed: whereKnown({ name: "Failed depth", unit: "m", of: (figures) => figures.failedDepth, format: tenths }),
  };
}

export type Measures = ReturnType<typeof measuresOf>;
