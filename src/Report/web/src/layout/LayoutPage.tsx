import { greatest } from "d3-array";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Vector3 } from "three";
import { boxOf, strikeOf } from "../data/blocks";
import { rockClasses } from "../data/colours";
import { finePercent, plain, whole } from "../data/format";
import { measuresOf, titleOf, written } from "../data/measures";
import type { Mine, Solid } from "../data/mine";
import type { LayoutData } from "../data/types";
import { item } from "../data/unpack";
import { Masthead, RunRecord, SpreadNote } from "../parts/Run";
import { oreLeft } from "../scene/MineScene";
import { cornersOf } from "../scene/shapes";
import type { Ground, Shading } from "../slices/Slice";
import { Slices } from "../slices/Slices";
import { Stability } from "../stability/Stability";
import { Overview } from "./Overview";
import { Stopes } from "./Stopes";
import { Categories, GradeTonnage, LevelTotals, ValueFlow } from "./Totals";

export function LayoutPage({ mine }: { mine: Mine }) {
  const { data, solids } = mine;
  const measures = useMemo(() => measuresOf(data.metals, data.mine), [data]);
  const ground = useMemo(() => groundOf(mine), [mine]);
  const shadings = useMemo(() => shadingsOf(mine), [mine]);

  // The address names the chosen stope, as in report.html#S012.
  const addressed = () => solids.find((solid) => `#${solid.id}` === location.hash) ?? null;
  const [chosen, setChosen] = useState(addressed);
  const [level, setLevel] = useState<number | null>(null);
  const shown = useMemo(() => solids.filter((solid) => level === null || solid.level === level), [solids, level]);
  const [through, setThrough] = useState(() => middleOf(chosen ?? best(solids), ground));

  const choose = (solid: Solid | null) => {
    setChosen(solid);
    if (!solid) return;
    setThrough(middleOf(solid, ground));
    setLevel((old) => (old === null ? null : solid.level));
  };
  const filter = (to: number | null) => {
    setLevel(to);
    if (to === null || chosen?.level === to) return;
    setChosen(null);
    setThrough(middleOf(best(solids.filter((solid) => solid.level === to)), ground));
  };
  useEffect(() => addEventListener("hashchange", () => choose(addressed())), []);

  const { value, tonnes, grades, contained, dilution, stopes, spread } = measures;
  const headline = [value, ...spread, tonnes, ...grades, ...(grades.length === 1 ? contained : []), dilution, stopes];
  const facts = headline.map((measure) => ({ name: titleOf(measure), text: written(measure, data.mine) }));
  if (data.mine.utilisation !== null)
    facts.push({ name: "Past a stability limit", text: whole(solids.filter(({ figures }) => Number(figures.utilisation) > 1).length) });
  const linked = { measures, shown, chosen, onChoose: choose };
  return (
    <main>
      <div class="first-screen">
        <Masthead run={data.run} subject="Stope layout" facts={facts} />
        {solids.length === 0 && <p class="notice"><b>There are no stopes.</b> {data.whyEmpty}</p>}
        <div class="pair lead">
          <Overview {...linked} mine={mine} ground={ground} level={level} onLevel={filter} />
          <Stopes {...linked} data={data} />
        </div>
      </div>
      <Slices ground={ground} shadings={shadings} through={through} chosen={chosen} onChoose={choose} />
      <Stability origin={data.origin} solids={solids} chosen={chosen} onChoose={choose} />
      <div class="pair">
        <ValueFlow data={data} />
        <GradeTonnage data={data} measures={measures} />
      </div>
      {solids.length > 0 && <LevelTotals data={data} measures={measures} />}
      {data.categories.length > 0 && <Categories data={data} measures={measures} />}
      <RunRecord run={data.run}><Notes data={data} /></RunRecord>
    </main>
  );
}

/** The most valuable stope of the most valuable level: where the drawings start. */
function best(solids: Solid[]): Solid | undefined {
  const worth = new Map<number, number>();
  for (const { level, figures } of solids) worth.set(level, (worth.get(level) ?? 0) + figures.value);
  const level = greatest(worth, ([, value]) => value)?.[0];
  return greatest(solids.filter((solid) => solid.level === level), (solid) => solid.figures.value);
}

const middleOf = (solid: Solid | undefined, { outline }: Ground) =>
  solid ? new Vector3(...solid.raise[0]).lerp(new Vector3(...solid.raise[1]), 0.5) : boxOf(outline).getCenter(new Vector3());

function groundOf(mine: Mine): Ground {
  const { data, blocks, solids } = mine;
  const drifts = data.drifts.map((drift) => drift.ends);
  const ore = oreLeft(mine);
  const stopes = Float32Array.from(solids.flatMap((solid) => cornersOf(solid.box)));
  const outline = solids.length > 0
    ? Float32Array.from([...stopes, ...drifts.flat(2)])
    : Float32Array.from(cornersOf(boxOf(ore.length > 0 ? ore : blocks.centres)));
  return { origin: data.origin, blocks, solids, drifts, outline, strike: strikeOf(solids.length > 2 ? stopes : ore, blocks) };
}

function shadingsOf({ data: { metals, cutoff }, grades, revenue }: Mine): Shading[] {
  const revenues = { values: revenue, classes: rockClasses("Revenue per t", revenue, cutoff) };
  const each = metals.map((metal, i) => {
    // A grade has a cut-off of its own only where its metal is the only one.
    const own = metals.length === 1 && metal.earns > 0 ? cutoff / metal.earns : null;
    return { values: item(grades, i), classes: rockClasses(titleOf(metal), item(grades, i), own) };
  });
  return metals.length > 1 ? [revenues, ...each] : each;
}

function Notes({ data: { mine, stopes, cutoff, cutShort, stabilityCost } }: { data: LayoutData }) {
  return (
    <>
      {cutShort && <li><b>The time limit cut this run short.</b> The layout keeps every rule, but another run may give a different one.</li>}
      <li>
        <b>The layout is the best found, and is not proven the best possible.</b> Only each stope’s shape is proven, on its own cells and
        within its own territory. The worst such gap is {finePercent(mine.gap ?? Infinity)}.
      </li>
      <li><b>Figures are those of the exported solids,</b> cut exactly against the blocks. Rock that the model does not list has no grade.</li>
      <li>
        <b>Value</b> is revenue less the cost per tonne and the raises; the mine’s is after drifts too. It is in the currency of the prices,
        with no discounting, capital or tax. Contained metal is before the mill’s recovery.
      </li>
      <li>
        <b>Dilution</b> is the share of the tonnes inside the stopes that earn less than {plain(cutoff)} a tonne.
        {mine.diluted ? " The diluted figures add overbreak and mining recovery." : " No overbreak or mining loss is included."}
      </li>
      {mine.spread && <SpreadNote />}
      {stopes.some((stope) => stope.stability) && (
        <li>
          <b>Stability</b> is a screening of one opening at a time, and not a ground-control design.
          {mine.utilisation !== null && " A stope’s figure is its worst measure over its limit, so above 1 a limit is broken."}
          {stabilityCost !== null && ` Keeping within the limits cost ${whole(stabilityCost)}.`}
        </li>
      )}
    </>
  );
}
