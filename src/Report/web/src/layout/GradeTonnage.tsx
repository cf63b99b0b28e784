import { useState } from "preact/hooks";
import { Chart, type Series } from "../charts/Chart";
import { SeriesKey } from "../charts/SeriesKey";
import { plain, whole } from "../data/format";
import { item } from "../data/item";
import { type Measures, titleOf } from "../data/measures";
import type { GradeTonnagePoint, LayoutData } from "../data/types";
import { Select } from "../parts/controls";
import { Panel } from "../parts/Panel";

/**
 * The curves are drawn up to this multiple of the tonnes of ore, or of the stopes if that is more. Waste can outweigh
 * the ore many times, and would flatten the part of the curve that matters.
 */
const MAX_TONNES_FACTOR = 2;

/** The grade-tonnage curves of one metal, in the stopes and in the whole model. */
export function GradeTonnage({ data, measures }: { data: LayoutData; measures: Measures }) {
  const [metalIndex, setMetalIndex] = useState(0);
  const metal = item(data.metals, metalIndex);
  const formatGrade = item(measures.primary.grades, metalIndex).format;
  const cutoffGrade = data.cutoff / metal.earns;
  const { model, stopes } = item(data.curves, metalIndex);
  const curves = [
    { name: measures.designed ? "In the designed stopes" : "In the stopes", points: stopes },
    { name: "In the model", points: model },
  ];

  const oreTonnes = model.find((point) => point.cutoff >= cutoffGrade)?.tonnes ?? 0;
  const maxTonnes = MAX_TONNES_FACTOR * Math.max(oreTonnes, stopes[0]?.tonnes ?? Infinity);
  const describe = (curve: string, { cutoff, tonnes, grade }: GradeTonnagePoint) =>
    `${curve}, from ${plain(cutoff)}: ${whole(tonnes)} t at ${formatGrade(grade)} ${metal.unit}`;
  const seriesOf = (field: "tonnes" | "grade"): Series[] =>
    curves.map(({ name, points }) => ({
      name,
      points: points
        .filter((point) => point.tonnes <= maxTonnes)
        .map((point) => ({ x: point.cutoff, y: point[field], tooltip: describe(name, point) })),
    }));

  // With several metals, no one grade is the cut-off.
  const marker = data.metals.length === 1 ? { value: cutoffGrade, text: formatGrade(cutoffGrade) } : undefined;
  const xTitle = `Cut-off, ${titleOf(metal)}`;
  const toolbar = (
    <>
      {data.metals.length > 1 && (
        <Select
          label="Metal"
          options={data.metals.map(({ name }) => name)}
          chosen={metalIndex}
          onChoose={setMetalIndex}
        />
      )}
      <SeriesKey names={curves.map(({ name }) => name)} />
    </>
  );
  return (
    <Panel title="Grade and tonnage" toolbar={toolbar}>
      <div class="charts">
        <Chart xTitle={xTitle} yTitle="Tonnes above the cut-off" series={seriesOf("tonnes")} marker={marker} />
        <Chart xTitle={xTitle} yTitle={`Their mean ${titleOf(metal)}`} series={seriesOf("grade")} marker={marker} />
      </div>
    </Panel>
  );
}
