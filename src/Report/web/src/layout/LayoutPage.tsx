import { sum, zip } from "d3-array";
import { useEffect, useMemo, useState } from "preact/hooks";
import { whole } from "../data/format";
import { type Measure, type Measures, measuresOf, type RockMeasures, titleOf, written } from "../data/measures";
import type { Mine, Solid } from "../data/mine";
import { item } from "../data/unpack";
import { type Fact, Masthead, RunRecord } from "../parts/Run";
import { cornersOf } from "../scene/shapes";
import type { PlanLevel } from "../slices/Slice";
import { Slices } from "../slices/Slices";
import { Stability } from "../stability/Stability";
import { address, addressed } from "./address";
import { GradeTonnage } from "./GradeTonnage";
import { best, crossingOf, groundOf } from "./ground";
import { Notes } from "./Notes";
import { Overview } from "./Overview";
import { shadingsOf } from "./shadings";
import { Stopes } from "./Stopes";
import { Categories, LevelTotals } from "./Totals";
import { ValueFlow } from "./ValueFlow";

export function LayoutPage({ mine }: { mine: Mine }) {
  const { data, solids } = mine;
  const measures = useMemo(() => measuresOf(data.metals, [data.mine]), [data]);
  const ground = useMemo(() => groundOf(mine), [mine]);
  const shadings = useMemo(() => shadingsOf(mine), [mine]);

  const [chosen, setChosen] = useState(() => addressed(solids));
  const [target, setTarget] = useState(chosen?.box ?? null);
  const [through, setThrough] = useState(() => crossingOf(chosen ?? best(solids), ground));
  const [shade, setShade] = useState(0);
  const [levelIndex, setLevelIndex] = useState<number | null>(null);
  const shown = useMemo(
    () => solids.filter((solid) => levelIndex === null || solid.level === levelIndex),
    [solids, levelIndex],
  );
  const level = useMemo((): PlanLevel | null => {
    if (levelIndex === null) return null;
    const outline = Float32Array.from(shown.flatMap((solid) => cornersOf(solid.box)));
    return { index: levelIndex, name: item(data.levels, levelIndex).name, outline };
  }, [data, levelIndex, shown]);

  /** Chooses a stope and leaves the 3D view still, as is right for one that was clicked there. */
  const pick = (solid: Solid | null) => {
    setChosen(solid);
    address(solid);
    if (!solid) return;
    setThrough(crossingOf(solid, ground));
    setLevelIndex((old) => (old === null ? null : solid.level));
  };
  const choose = (solid: Solid | null) => {
    pick(solid);
    setTarget(solid?.box.clone() ?? null);
  };
  const filter = (to: number | null) => {
    setLevelIndex(to);
    if (to === null) return;
    const kept = chosen?.level === to ? chosen : null;
    if (!kept) choose(null);
    setThrough(crossingOf(kept ?? best(solids.filter((solid) => solid.level === to)), ground));
  };
  const showReasons = () => {
    setShade(shadings.length - 1);
    document.getElementById("slices")?.focus();
  };
  useEffect(() => addEventListener("hashchange", () => choose(addressed(solids))), []);

  const linked = { measures, shown, chosen };
  return (
    <main>
      <div class="first-screen">
        <Masthead run={data.run} subject="Stope layout" facts={headlineOf(mine, measures)} />
        {solids.length === 0 && (
          <p class="notice">
            <b>There are no stopes.</b> {data.whyEmpty}
          </p>
        )}
        <div class="pair lead">
          <Overview {...linked} {...{ mine, ground, level, target }} onLevel={filter} onPick={pick} />
          <Stopes {...linked} data={data} onChoose={choose} />
        </div>
      </div>
      <Slices {...{ ground, shadings, shade, level, through, chosen }} onShade={setShade} onChoose={choose} />
      <Stability origin={data.origin} solids={shown} level={level?.name} chosen={chosen} onChoose={choose} />
      <div class="pair">
        <ValueFlow data={data} onShowReasons={showReasons} />
        <GradeTonnage data={data} measures={measures} />
      </div>
      {solids.length > 0 && <LevelTotals data={data} measures={measures} />}
      {data.categories.length > 0 && <Categories data={data} measures={measures} />}
      <RunRecord run={data.run}>
        <Notes data={data} />
      </RunRecord>
    </main>
  );
}

function headlineOf({ data, solids }: Mine, { lead, designed, stopes }: Measures): Fact[] {
  const listed = (rock: RockMeasures): Measure[] => [
    rock.value,
    ...rock.percentiles,
    ...rock.lossChance,
    rock.tonnes,
    ...rock.grades,
    ...rock.contained,
    rock.dilution,
  ];
  const facts = zip(listed(lead), listed(designed ?? lead)).map((pair): Fact => ({
    name: titleOf(item(pair, 0)),
    text: written(item(pair, 0), data.mine),
    second: designed ? `${written(item(pair, 1), data.mine)} designed` : undefined,
  }));

  const driftLength = sum(data.levels, (level) => level.driftLength);
  const pastLimit = solids.filter(({ figures }) => Number(figures.utilisation) > 1).length;
  facts.push({ name: stopes.name, text: written(stopes, data.mine) });
  if (driftLength > 0) facts.push({ name: "Drifts (m)", text: whole(driftLength) });
  if (data.mine.utilisation !== null) facts.push({ name: "Past a stability limit", text: whole(pastLimit) });
  return facts;
}
