import { zip } from "d3-array";
import { useMemo } from "preact/hooks";
import { Vector3 } from "three";
import { counted, tenths, whole } from "../data/format";
import { type Measure, type Measures, type RockMeasures, titleOf, written } from "../data/measures";
import type { Solid } from "../data/mine";
import type { LayoutData } from "../data/types";
import { item } from "../data/unpack";
import { type Column, columnsOf } from "../parts/columns";
import { Panel } from "../parts/controls";
import { Facts } from "../parts/Run";
import { Table } from "../parts/Table";

interface StopesProps {
  data: LayoutData;
  measures: Measures;
  shown: Solid[];
  chosen: Solid | null;
  onChoose: (solid: Solid | null) => void;
}

/** The table of stopes, over the figures of the chosen one. */
export function Stopes({ data, measures, shown, chosen, onChoose }: StopesProps) {
  const columns = useMemo(
    (): Column<Solid>[] => [
      { name: "Stope", text: (stope) => stope.id },
      {
        name: "Floor",
        unit: "m",
        text: (stope) => tenths(data.origin[2] + stope.raise[0][2]),
        rank: (stope) => stope.raise[0][2],
      },
      ...columnsOf(tabulated(measures)),
    ],
    [data, measures],
  );
  const hint = shown.length > 0 && (
    <span class="note hint">{counted(shown.length, "stope")}. Choose one here or in a view.</span>
  );
  return (
    <Panel title="Stopes" kind="stopes" tools={hint}>
      <Table label="Stopes" rows={shown} columns={columns} chosen={chosen} onChoose={onChoose} />
      <div class="chosen-stope" aria-live="polite">
        {chosen && (
          <section class="card" aria-label="Chosen stope" tabIndex={0}>
            <h3>
              <span>{chosen.id}</span>
              {chosen.stability && (
                <button onClick={() => document.getElementById("stability")?.focus()}>Show stability</button>
              )}
              <button onClick={() => onChoose(null)}>Clear</button>
            </h3>
            <Facts kind="figures" facts={factsOf(chosen, data, measures)} />
          </section>
        )}
      </div>
    </Panel>
  );
}

function tabulated({ lead, stability }: Measures): Measure[] {
  const { tonnes, grades, value, dilution, percentiles, lossChance } = lead;
  return [tonnes, ...grades, value, dilution, ...stability, ...percentiles, ...lossChance];
}

/** The card has two columns. With dilution, each row has a diluted figure and then the designed one. */
function cardMeasures({ lead, designed }: Measures): Measure[] {
  const listed = (rock: RockMeasures): Measure[] => [
    rock.value,
    rock.margin,
    rock.tonnes,
    rock.volume,
    ...rock.grades,
    ...rock.contained,
    rock.dilution,
    ...rock.percentiles,
    ...rock.lossChance,
  ];
  return designed ? zip(listed(lead), listed(designed)).flat() : listed(lead);
}

function factsOf({ figures, raise: [bottom, top] }: Solid, { origin }: LayoutData, measures: Measures) {
  const { unknown, gap, stability, failed } = measures;
  const along = new Vector3(...top).sub(new Vector3(...bottom));
  const foot = (axis: number) => item(origin, axis) + item(bottom, axis);
  return [
    ...[...cardMeasures(measures), unknown, gap, ...stability, ...failed].map((measure) => ({
      name: titleOf(measure),
      text: written(measure, figures),
    })),
    { name: "Height (m)", text: tenths(along.z) },
    { name: "Raise dip", text: `${whole((Math.asin(Math.min(1, along.z / along.length())) * 180) / Math.PI)}°` },
    { name: "Raise foot", text: `${whole(foot(0))} E, ${whole(foot(1))} N` },
  ];
}
