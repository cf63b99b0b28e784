import { PLAIN_ROCK, rockClasses } from "../data/colours";
import { titleOf } from "../data/measures";
import type { Mine } from "../data/mine";
import { item } from "../data/unpack";
import type { Shading } from "../slices/Slice";

/** Paul Tol's muted colours, which stay apart with any colour vision. */
const REASON_COLOURS: Record<string, string> = {
  excluded: "#882255",
  standoff: "#aa4499",
  cover: "#117733",
  pillar: "#88ccee",
  "between-levels": "#44aa99",
  "beside-stope": "#ddcc77",
};
const OTHER_REASON = "#cc6677";

export const colourOfReason = (reason: string) => REASON_COLOURS[reason] ?? OTHER_REASON;

/** The ways to colour the blocks of a plan or a section. The last is why ore was left. */
export function shadingsOf(mine: Mine): Shading[] {
  const {
    data: { metals, cutoff },
    grades,
    revenue,
  } = mine;
  const revenues = { values: revenue, classes: rockClasses("Revenue per t", revenue, cutoff) };
  const each = metals.map((metal, i) => {
    // A grade has a cut-off of its own only where its metal is the only one.
    const own = metals.length === 1 && metal.earns > 0 ? cutoff / metal.earns : null;
    return { values: item(grades, i), classes: rockClasses(titleOf(metal), item(grades, i), own) };
  });
  return [...(metals.length > 1 ? [revenues] : []), ...each, reasonShading(mine)];
}

function reasonShading({ data: { flow }, reasons }: Mine): Shading {
  const names = ["Mined, or not ore", ...flow.left.map(({ name }) => name)];
  const colours = [PLAIN_ROCK, ...flow.left.map(({ reason }) => colourOfReason(reason))];
  const breaks = flow.left.map((_, i) => i + 0.5);
  const present = new Set(reasons);
  return {
    values: reasons,
    inStopes: PLAIN_ROCK,
    classes: { title: "Why ore was left", breaks, colours, format: (reason) => item(names, reason) },
    swatches: names.map((name, i) => ({ name, colour: item(colours, i) })).filter((_, i) => present.has(i)),
  };
}
