import { zip } from "d3-array";
import { useMemo } from "preact/hooks";
import { Vector3 } from "three";
import { formatCount, tenths, whole } from "../data/format";
import { toDegrees } from "../data/math";
import { formatMeasure, type Measure, type Measures, type RockMeasures, titleOf } from "../data/measures";
import type { Solid } from "../data/mine";
import type { LayoutData, Triple } from "../data/types";
import { type Column, measureColumns } from "../parts/columns";
import { type Fact, Facts } from "../parts/Facts";
import { Panel } from "../parts/Panel";
import { Table } from "../parts/Table";

interface StopesProps {
  data: LayoutData;
  measures: Measures;
  solids: Solid[];
  chosen: Solid | null;
  onChoose: (solid: Solid | null) => void;
}

/** The table of stopes, above a card with the figures of the chosen one. */
export function Stopes({ data, measures, solids, chosen, onChoose }: StopesProps) {
  const columns = useMemo(() => createColumns(data.origin, measures), [data, measures]);
  const showStability = () => document.getElementById("stability")?.focus();
  const hint = solids.length > 0 && (
    <span class="note hint">{formatCount(solids.length, "stope")}. Choose one here or in a view.</span>
  );
  return (
    <Panel title="Stopes" className="stopes" toolbar={hint}>
      <Table label="Stopes" rows={solids} columns={columns} chosen={chosen} onChoose={onChoose} />
      <div class="chosen-stope" aria-live="polite">
        {chosen && (
          <section class="card" aria-label="Chosen stope" tabIndex={0}>
            <h3>
              <span>{chosen.id}</span>
              {chosen.stability && <button onClick={showStability}>Show stability</button>}
              <button onClick={() => onChoose(null)}>Clear</button>
            </h3>
            <Facts
              className="figures"
              facts={[...listMeasureFacts(chosen, measures), ...listRaiseFacts(chosen, data.origin)]}
            />
          </section>
        )}
      </div>
    </Panel>
  );
}

function createColumns(origin: Triple, { primary, utilisation }: Measures): Column<Solid>[] {
  const { tonnes, grades, value, dilution, risk } = primary;
  const floorOf = ({ raise: [bottom] }: Solid) => bottom[2];
  return [
    { name: "Stope", text: (solid) => solid.id },
    { name: "Floor", unit: "m", text: (solid) => tenths(origin[2] + floorOf(solid)), sortKey: floorOf },
    ...measureColumns([tonnes, ...grades, value, dilution, ...utilisation, ...risk]),
  ];
}

function listCardMeasures(rock: RockMeasures): Measure[] {
  const { value, valuePerTonne, tonnes, volume, grades, containedMetal, dilution, risk } = rock;
  return [value, valuePerTonne, tonnes, volume, ...grades, ...containedMetal, dilution, ...risk];
}

function listMeasureFacts({ figures }: Solid, measures: Measures): Fact[] {
  const { primary, designed, unmodelledShare, gap, utilisation, failedDepth } = measures;

  // The card has two columns, so interleaving puts each diluted figure beside its designed one.
  const primaryMeasures = listCardMeasures(primary);
  const rockMeasures = designed ? zip(primaryMeasures, listCardMeasures(designed)).flat() : primaryMeasures;
  const allMeasures = [...rockMeasures, unmodelledShare, gap, ...utilisation, ...failedDepth];
  return allMeasures.map((measure) => ({ name: titleOf(measure), text: formatMeasure(measure, figures) }));
}

function listRaiseFacts({ raise: [bottom, top] }: Solid, origin: Triple): Fact[] {
  const axis = new Vector3(...top).sub(new Vector3(...bottom));
  const dip = toDegrees(Math.asin(Math.min(1, axis.z / axis.length())));
  const foot = new Vector3(...origin).add(new Vector3(...bottom));
  return [
    { name: "Height (m)", text: tenths(axis.z) },
    { name: "Raise dip", text: `${whole(dip)}°` },
    { name: "Raise foot", text: `${whole(foot.x)} E, ${whole(foot.y)} N` },
  ];
}
