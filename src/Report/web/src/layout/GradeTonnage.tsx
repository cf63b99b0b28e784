import { useState } from "preact/hooks";
import { Chart, Key } from "../charts/Chart";
import { plain, whole } from "../data/format";
import { type Measures, titleOf } from "../data/measures";
import type { GradeTonnagePoint, LayoutData } from "../data/types";
import { item } from "../data/unpack";
import { Choice, Panel } from "../parts/controls";

export function GradeTonnage({ data, measures }: { data: LayoutData; measures: Measures }) {
  const [metal, setMetal] = useState(0);
  const grade = { ...item(measures.lead.grades, metal), name: item(data.metals, metal).name };
  const curves = item(data.curves, metal);
  const inStopes = measures.designed ? "In the designed stopes" : "In the stopes";
  const lines = [
    [inStopes, curves.stopes],
    ["In the model", curves.model],
  ] as const;
  const cutoff = data.cutoff / item(data.metals, metal).earns;

  // Waste can outweigh the ore many times, and would flatten the part of the curve that matters.
  const ore = curves.model.find((point) => point.cutoff >= cutoff)?.tonnes ?? 0;
  const ceiling = 2 * Math.max(ore, curves.stopes[0]?.tonnes ?? Infinity);
  const series = (y: (point: GradeTonnagePoint) => number) =>
    lines.map(([name, points]) => ({
      name,
      points: points
        .filter((point) => point.tonnes <= ceiling)
        .map((point) => ({
          x: point.cutoff,
          y: y(point),
          note: `${name}, from ${plain(point.cutoff)}: ${whole(point.tonnes)} t at ${grade.format(point.grade)} ${grade.unit}`,
        })),
    }));
  const shared = {
    x: `Cut-off, ${titleOf(grade)}`,
    mark: data.metals.length === 1 ? { at: cutoff, text: grade.format(cutoff) } : undefined,
  };
  const metals = data.metals.length > 1 && (
    <Choice label="Metal" options={data.metals.map(({ name }) => name)} chosen={metal} onChoose={setMetal} />
  );
  return (
    <Panel
      title="Grade and tonnage"
      tools={
        <>
          {metals}
          <Key names={lines.map(([name]) => name)} />
        </>
      }
    >
      <div class="charts">
        <Chart {...shared} y="Tonnes above the cut-off" series={series((point) => point.tonnes)} />
        <Chart {...shared} y={`Their mean ${titleOf(grade)}`} series={series((point) => point.grade)} />
      </div>
    </Panel>
  );
}
