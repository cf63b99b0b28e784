import { groups } from "d3-array";
import { Chart } from "../charts/Chart";
import { SeriesKey } from "../charts/SeriesKey";
import { item } from "../data/item";
import { formatMeasure, type Measure, titleOf } from "../data/measures";
import type { StudyCase, StudyData } from "../data/types";
import { Panel } from "../parts/Panel";

interface TrendsProps {
  data: StudyData;
  /** Which of the study's keys is on the x axis. */
  keyIndex: number;
  measures: Measure[];
}

/** A key to more lines than this would be too long to use, so a note takes its place. */
const MAX_NAMED_SERIES = 12;

/** A chart of each measure against one varied key, with a line for each combination of the other keys' settings. */
export function Trends({ data: { keys, cases }, keyIndex, measures }: TrendsProps) {
  const key = item(keys, keyIndex);
  const settingOf = (studyCase: StudyCase) => item(studyCase.settings, keyIndex);
  const settings = [...new Set(cases.map(settingOf))];

  // Settings that are not all numbers are spaced evenly, in the order given.
  const areNumbers = settings.every((setting) => Number.isFinite(Number(setting)));
  const xOfSetting = (setting: string) => (areNumbers ? Number(setting) : settings.indexOf(setting));
  const xOfCase = (studyCase: StudyCase) => xOfSetting(settingOf(studyCase));
  const xTicks = settings.map((text) => ({ value: xOfSetting(text), text })).sort((a, b) => a.value - b.value);

  const sortedCases = cases.toSorted((a, b) => xOfCase(a) - xOfCase(b));
  const lines = groups(sortedCases, (studyCase) => describeOtherSettings(studyCase, keys, keyIndex));

  const renderChart = (measure: Measure) => {
    // A case with no stopes has a value and tonnes of 0, but no grade, and so no point on a chart of grade.
    const pointOf = (studyCase: StudyCase) => {
      const y = measure.get(studyCase.figures);
      if (y === null) return [];
      return { x: xOfCase(studyCase), y, tooltip: `${studyCase.name}: ${formatMeasure(measure, studyCase.figures)}` };
    };
    const series = lines.map(([name, lineCases]) => ({ name, points: lineCases.flatMap(pointOf) }));
    return <Chart xTitle={key} yTitle={titleOf(measure)} series={series} xTicks={xTicks} showDots />;
  };
  return (
    <Panel title={`Against ${key}`} toolbar={<LineNames names={lines.map(([name]) => name)} />}>
      <div class="charts">{measures.map(renderChart)}</div>
    </Panel>
  );
}

function LineNames({ names }: { names: string[] }) {
  if (names.length > MAX_NAMED_SERIES) {
    return <span class="note">One line for each choice of the other settings. Point at a dot for its case.</span>;
  }
  return names.length > 1 ? <SeriesKey names={names} /> : null;
}

function describeOtherSettings({ settings }: StudyCase, keys: string[], keyIndex: number): string {
  const assignments = keys.map((key, i) => `${key} = ${item(settings, i)}`);
  return assignments.filter((_, i) => i !== keyIndex).join(", ");
}
