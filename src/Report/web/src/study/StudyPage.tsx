import { extent } from "d3-array";
import { useMemo } from "preact/hooks";
import type { Blocks } from "../data/blocks";
import { whole } from "../data/format";
import { item } from "../data/item";
import { ABSENT, createMeasures, type Measure, type Measures, type RockMeasures, titleOf } from "../data/measures";
import type { Site } from "../data/site";
import type { StudyCase, StudyData } from "../data/types";
import type { Fact } from "../parts/Facts";
import { PageHeader } from "../parts/PageHeader";
import { RunRecord } from "../parts/RunRecord";
import { Slices } from "../slices/Slices";
import { Cases } from "./Cases";
import { Frequency, FREQUENCY_SCALE } from "./Frequency";
import { Notes } from "./Notes";
import { Trends } from "./Trends";
import { createViewContent, findCrossingPoint } from "./viewContent";

/** The report of a study, which lays out one mine in several cases with different settings. */
export function StudyPage({ data, blocks, site }: { data: StudyData; blocks: Blocks; site: Site }) {
  const measures = useMemo(() => {
    const mines = data.cases.map(({ figures }) => figures);
    return createMeasures(data.metals, mines);
  }, [data]);
  const content = useMemo(() => createViewContent(data.origin, blocks, site), [data, blocks, site]);
  const crossingPoint = useMemo(() => findCrossingPoint(content), [content]);
  const shadings = useMemo(() => [{ values: content.frequencies, scale: FREQUENCY_SCALE }], [content]);
  const chartMeasures = listChartMeasures(measures.primary);
  return (
    <main>
      <PageHeader run={data.run} subject="Study" facts={listHeadlineFacts(data.cases, measures)} />
      <Cases data={data} measures={measures} />
      {data.keys.map((_, keyIndex) => (
        <Trends data={data} keyIndex={keyIndex} measures={chartMeasures} />
      ))}
      <Frequency content={content} />
      <Slices content={content} shadings={shadings} crossingPoint={crossingPoint} />
      <RunRecord run={data.run}>
        <Notes data={data} measures={measures} />
      </RunRecord>
    </main>
  );
}

/** Contained metal is charted only if there is one metal, so that the charts stay few. */
function listChartMeasures({ value, tonnes, grades, containedMetal }: RockMeasures): Measure[] {
  return [value, tonnes, ...grades, ...(grades.length === 1 ? containedMetal : [])];
}

function listHeadlineMeasures({ value, tonnes, grades, containedMetal }: RockMeasures): Measure[] {
  return [value, tonnes, ...grades, ...containedMetal];
}

function listHeadlineFacts(cases: StudyCase[], { primary, designed }: Measures): Fact[] {
  const designedMeasures = designed && listHeadlineMeasures(designed);
  const ranges = listHeadlineMeasures(primary).map((measure, i): Fact => ({
    name: titleOf(measure),
    text: formatRange(measure, cases),
    secondary: designedMeasures ? `${formatRange(item(designedMeasures, i), cases)} designed` : undefined,
  }));
  return [...ranges, { name: "Cases", text: whole(cases.length) }];
}

/** Writes the minimum and the maximum of a measure, over the cases that have it. */
function formatRange(measure: Measure, cases: StudyCase[]): string {
  const [min, max] = extent(cases, ({ figures }) => measure.get(figures));
  if (min === undefined) return ABSENT;
  const format = measure.shortFormat ?? measure.format;
  return format(min) === format(max) ? format(min) : `${format(min)} to ${format(max)}`;
}
