import { sum } from "d3-array";
import { useMemo, useState } from "preact/hooks";
import { whole } from "../data/format";
import { item } from "../data/item";
import {
  createMeasures,
  exceedsLimit,
  formatMeasure,
  type Measure,
  type Measures,
  type RockMeasures,
  titleOf,
} from "../data/measures";
import type { Mine } from "../data/mine";
import type { Fact } from "../parts/Facts";
import { PageHeader } from "../parts/PageHeader";
import { RunRecord } from "../parts/RunRecord";
import { Slices } from "../slices/Slices";
import { Stability } from "../stability/Stability";
import { GradeTonnage } from "./GradeTonnage";
import { Notes } from "./Notes";
import { Overview } from "./Overview";
import { createShadings } from "./shadings";
import { Stopes } from "./Stopes";
import { CategoryTotals, LevelTotals } from "./Totals";
import { useSelection } from "./useSelection";
import { ValueFlow } from "./ValueFlow";
import { createViewContent } from "./viewContent";

/** The report of one layout. */
export function LayoutPage({ mine }: { mine: Mine }) {
  const { data, solids } = mine;
  const measures = useMemo(() => createMeasures(data.metals, [data.mine]), [data]);
  const content = useMemo(() => createViewContent(mine), [mine]);
  const shadings = useMemo(() => createShadings(mine), [mine]);
  const [shadingIndex, setShadingIndex] = useState(0);
  const selection = useSelection(mine, content);
  const { chosen, level, visibleSolids, crossingPoint, choose } = selection;

  const showUnminedReasons = () => {
    setShadingIndex(shadings.length - 1);
    document.getElementById("slices")?.focus();
  };

  return (
    <main>
      <div class="first-screen">
        <PageHeader run={data.run} subject="Stope layout" facts={listHeadlineFacts(mine, measures)} />
        {solids.length === 0 && (
          <p class="notice">
            <b>There are no stopes.</b> {data.whyEmpty}
          </p>
        )}
        <div class="pair overview">
          <Overview mine={mine} content={content} measures={measures} selection={selection} />
          <Stopes data={data} measures={measures} solids={visibleSolids} chosen={chosen} onChoose={choose} />
        </div>
      </div>
      <Slices
        content={content}
        shadings={shadings}
        shadingIndex={shadingIndex}
        level={level}
        crossingPoint={crossingPoint}
        chosen={chosen}
        onChooseShading={setShadingIndex}
        onChoose={choose}
      />
      <Stability
        origin={data.origin}
        solids={visibleSolids}
        levelName={level?.name}
        chosen={chosen}
        onChoose={choose}
      />
      <div class="pair">
        <ValueFlow data={data} onShowReasons={showUnminedReasons} />
        <GradeTonnage data={data} measures={measures} />
      </div>
      {solids.length > 0 && <LevelTotals data={data} measures={measures} />}
      {data.categories.length > 0 && <CategoryTotals data={data} measures={measures} />}
      <RunRecord run={data.run}>
        <Notes data={data} />
      </RunRecord>
    </main>
  );
}

function listHeadlineMeasures(rock: RockMeasures): Measure[] {
  return [rock.value, ...rock.risk, rock.tonnes, ...rock.grades, ...rock.containedMetal, rock.dilution];
}

function listHeadlineFacts({ data, solids }: Mine, { primary, designed, stopeCount }: Measures): Fact[] {
  const designedMeasures = designed && listHeadlineMeasures(designed);
  const facts = listHeadlineMeasures(primary).map((measure, i): Fact => ({
    name: titleOf(measure),
    text: formatMeasure(measure, data.mine),
    secondary: designedMeasures ? `${formatMeasure(item(designedMeasures, i), data.mine)} designed` : undefined,
  }));
  facts.push({ name: stopeCount.name, text: formatMeasure(stopeCount, data.mine) });

  const driftLength = sum(data.levels, (level) => level.driftLength);
  if (driftLength > 0) facts.push({ name: "Drifts (m)", text: whole(driftLength) });

  if (data.mine.utilisation !== null) {
    const pastLimit = solids.filter((solid) => exceedsLimit(solid.figures));
    facts.push({ name: "Past a stability limit", text: whole(pastLimit.length) });
  }
  return facts;
}
