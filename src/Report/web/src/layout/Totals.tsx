import { useMemo, useState } from "preact/hooks";
import { Chart, Key } from "../charts/Chart";
import { percent, plain, whole } from "../data/format";
import { type Measures, titleOf } from "../data/measures";
import type { GradeTonnagePoint, LayoutData } from "../data/types";
import { item } from "../data/unpack";
import { Choice, Panel } from "../parts/controls";
import { columnsOf, Table } from "../parts/Table";

interface TotalsProps {
  data: LayoutData;
  measures: Measures;
}

export function LevelTotals({ data, measures }: TotalsProps) {
  const { stopes, volume, tonnes, grades, contained, value, dilution, spread, diluted } = measures;
  const columns = useMemo(
    () => columnsOf([stopes, volume, tonnes, ...grades, ...contained, dilution, value, ...spread, ...diluted], data.mine),
    [data, measures],
  );
  const name = { name: "Floor", unit: "m", cell: (level: { name: string }) => level.name, total: data.flow.drifts > 0 ? "Mine, after drifts" : "Mine" };
  return (
    <Panel title="Totals by level" kind="long">
      <Table label="Levels" rows={data.levels} columns={[name, ...columns]} reversed />
    </Panel>
  );
}

export function Categories({ data, measures }: TotalsProps) {
  type Row = LayoutData["categories"][number];
  const grades = measures.grades.map(({ name, unit, format }, metal) => (
    { name, unit, cell: (row: Row) => format(item(row.grades, metal)), rank: (row: Row) => item(row.grades, metal) }
  ));
  const columns = [
    { name: "Category", cell: (row: Row) => `${row.column}: ${row.label || "(none)"}` },
    { name: "Tonnes", cell: (row: Row) => whole(row.tonnes), rank: (row: Row) => row.tonnes },
    ...grades,
  ];
  return <Panel title="Totals by category" kind="long"><Table label="Categories" rows={data.categories} columns={columns} /></Panel>;
}

/** A waterfall, from the value of all the ore down to that of the layout. */
export function ValueFlow({ data: { flow, mine } }: { data: LayoutData }) {
  const mined = flow.ore - flow.elsewhere - flow.pillars;
  const total = (name: string, value: number) => ({ name, value, from: 0, kind: "total" });
  const loss = (name: string, lost: number, leaves: number) => ({ name, value: -lost, from: leaves, kind: "loss" });
  const steps = [
    total("All ore in the model", flow.ore),
    loss("Left elsewhere", flow.elsewhere, mined + flow.pillars),
    loss("Left in pillars", flow.pillars, mined),
    total("Ore mined", mined),
    loss("Lost to dilution", flow.dilution, mined - flow.dilution),
    loss("Raises", flow.raises, mine.value + flow.drifts),
    ...(flow.drifts > 0 ? [loss("Drifts", flow.drifts, mine.value)] : []),
    total("Value of the layout", mine.value),
  ];
  const share = (value: number) => (flow.ore > 0 ? value / flow.ore : 0);
  const length = (value: number) => `${100 * Math.min(1, Math.max(0, share(value)))}%`;
  return (
    <Panel title="Where the ore’s value went">
      <table class="flow">
        <tbody>
          {steps.map(({ name, value, from, kind }) => (
            <tr class={kind}>
              <th scope="row">{name}</th>
              <td class="track"><i style={{ marginLeft: length(from), width: length(kind === "loss" ? -value : value) }} /></td>
              <td>{whole(value)}</td>
              <td>{percent(Math.abs(share(value)))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="note">Ore is rock that earns more than it costs to mine and process. Its value is that margin, with no rule of shape.</p>
    </Panel>
  );
}

export function GradeTonnage({ data, measures }: TotalsProps) {
  const [metal, setMetal] = useState(0);
  const [grade, curves] = [item(measures.grades, metal), item(data.curves, metal)];
  const lines = [["In the stopes", curves.stopes], ["In the model", curves.model]] as const;
  const cutoff = data.cutoff / item(data.metals, metal).earns;

  // Waste can outweigh the ore many times, and would flatten the part of the curve that matters.
  const ore = curves.model.find((point) => point.cutoff >= cutoff)?.tonnes ?? 0;
  const ceiling = 2 * Math.max(ore, curves.stopes[0]?.tonnes ?? Infinity);
  const series = (y: (point: GradeTonnagePoint) => number) => lines.map(([name, points]) => ({
    name,
    points: points.filter((point) => point.tonnes <= ceiling).map((point) => ({
      x: point.cutoff,
      y: y(point),
      note: `${name}, from ${plain(point.cutoff)}: ${whole(point.tonnes)} t at ${grade.format(point.grade)} ${grade.unit ?? ""}`,
    })),
  }));
  const shared = { x: `Cut-off, ${titleOf(grade)}`, mark: data.metals.length === 1 ? { at: cutoff, text: grade.format(cutoff) } : undefined };
  const metals = data.metals.length > 1 && <Choice label="Metal" options={data.metals.map(({ name }) => name)} chosen={metal} onChoose={setMetal} />;
  return (
    <Panel title="Grade and tonnage" tools={<>{metals}<Key names={lines.map(([name]) => name)} /></>}>
      <div class="charts">
        <Chart {...shared} y="Tonnes above the cut-off" series={series((point) => point.tonnes)} />
        <Chart {...shared} y={`Their mean ${titleOf(grade)}`} series={series((point) => point.grade)} />
      </div>
    </Panel>
  );
}
