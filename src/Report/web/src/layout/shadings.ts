import { blockScale, PLAIN_ROCK } from "../data/colours";
import { item } from "../data/item";
import { titleOf } from "../data/measures";
import type { Mine } from "../data/mine";
import type { Shading } from "../slices/Slice";

/** A colour for each reason why ore is left. They are Paul Tol's muted set, distinct with any colour vision. */
const REASON_COLOURS: Record<string, string> = {
  excluded: "#882255",
  standoff: "#aa4499",
  cover: "#117733",
  pillar: "#88ccee",
  "between-levels": "#44aa99",
  "beside-stope": "#ddcc77",
};
const OTHER_REASON_COLOUR = "#cc6677";

export const colourOfReason = (reason: string) => REASON_COLOURS[reason] ?? OTHER_REASON_COLOUR;

/** The ways to colour the blocks of a plan or a section. The last shows why ore was left. */
export function createShadings(mine: Mine): Shading[] {
  const { metals, cutoff } = mine.data;
  const shadings: Shading[] = [];
  if (metals.length > 1) {
    shadings.push({ values: mine.revenues, scale: blockScale("Revenue per t", mine.revenues, cutoff) });
  }
  for (const [i, metal] of metals.entries()) {
    // A cut-off grade exists only if there is one metal.
    const cutoffGrade = metals.length === 1 && metal.earns > 0 ? cutoff / metal.earns : null;
    const grades = item(mine.grades, i);
    shadings.push({ values: grades, scale: blockScale(titleOf(metal), grades, cutoffGrade) });
  }
  shadings.push(createReasonShading(mine));
  return shadings;
}

function createReasonShading({ data: { flow }, unminedReasons }: Mine): Shading {
  // Both are indexed by a block's reason code.
  const names = ["Mined, or not ore", ...flow.left.map(({ name }) => name)];
  const colours = [PLAIN_ROCK, ...flow.left.map(({ reason }) => colourOfReason(reason))];

  const breaks = flow.left.map((_, code) => code + 0.5);
  const usedCodes = new Set(unminedReasons);
  const swatches = names.map((name, code) => ({ name, colour: item(colours, code) }));
  return {
    values: unminedReasons,
    stopeFill: PLAIN_ROCK,
    scale: { title: "Why ore was left", breaks, colours, format: (code) => item(names, code) },
    swatches: swatches.filter((_, code) => usedCodes.has(code)),
  };
}
