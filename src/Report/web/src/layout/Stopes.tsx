import { useMemo } from "preact/hooks";
import { Vector3 } from "three";
import { counted, tenths, whole } from "../data/format";
import { type Measures, titleOf, written } from "../data/measures";
import type { Solid } from "../data/mine";
import type { LayoutData } from "../data/types";
import { item } from "../data/unpack";
import { Panel } from "../parts/controls";
import { Facts } from "../parts/Run";
import { type Column, columnsOf, Table } from "../parts/Table";

interface StopesProps {
  data: LayoutData;
  measures: Measures;
  shown: Solid[];
  chosen: Solid | null;
  onChoose: (solid: Solid | null) => void;
}

/** The table of stopes, over the figures of the chosen one. */
export function Stopes({ data, measures, shown, chosen, onChoose }: StopesProps) {
  const columns = useMemo((): Column<Solid>[] => [
    { name: "Stope", cell: (stope) => stope.id },
    { name: "Floor", unit: "m", cell: (stope) => tenths(data.origin[2] + stope.raise[0][2]), rank: (stope) => stope.raise[0][2] },
    ...columnsOf<Solid>([measures.tonnes, ...measures.grades, measures.value, measures.dilution, ...measures.stability, ...measures.spread]),
  ], [data, measures]);
  const hint = <span class="note">{counted(shown.length, "stope")}. Choose one here or in a view.</span>;
  return (
    <Panel title="Stopes" kind="stopes long" tools={hint}>
      <Table label="Stopes" rows={shown} columns={columns} chosen={chosen} onChoose={onChoose} />
      <div aria-live="polite">
        {chosen && (
          <section class="card" aria-label="Chosen stope">
            <h3>
              <span>{chosen.id}</span>
              {chosen.stability && <button onClick={() => document.getElementById("stability")?.focus()}>Show stability</button>}
              <button onClick={() => onChoose(null)}>Clear</button>
            </h3>
            <Facts kind="figures" facts={factsOf(chosen, data, measures)} />
          </section>
        )}
      </div>
    </Panel>
  );
}

function factsOf({ figures, raise: [bottom, top] }: Solid, { origin }: LayoutData, measures: Measures) {
  const { tonnes, volume, grades, contained, value, margin, dilution, unknown, gap, stability, failed, spread, diluted } = measures;
  const along = new Vector3(...top).sub(new Vector3(...bottom));
  const foot = (axis: number) => item(origin, axis) + item(bottom, axis);
  return [
    ...[value, margin, tonnes, volume, ...grades, ...contained, dilution, unknown, gap, ...stability, ...failed, ...spread, ...diluted]
      .map((measure) => ({ name: titleOf(measure), text: written(measure, figures) })),
    { name: "Height (m)", text: tenths(along.z) },
    { name: "Raise dip", text: `${whole((Math.asin(Math.min(1, along.z / along.length())) * 180) / Math.PI)}°` },
    { name: "Raise foot", text: `${whole(foot(0))} E, ${whole(foot(1))} N` },
  ];
}
