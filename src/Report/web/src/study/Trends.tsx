import { groups } from "d3-array";
import { Chart, Key, MOST_NAMED } from "../charts/Chart";
import { type Measure, titleOf, written } from "../data/measures";
import type { StudyCase, StudyData } from "../data/types";
import { item } from "../data/unpack";
import { Panel } from "../parts/controls";

/** Each measure against one varied key, with a line for every choice of the other keys. */
export function Trends({
  data: { keys, cases },
  varied,
  measures,
}: {
  data: StudyData;
  varied: number;
  measures: Measure[];
}) {
  const settingOf = (one: StudyCase) => item(one.settings, varied);
  const typed = [...new Set(cases.map(settingOf))];
  const numeric = typed.every((text) => Number.isFinite(Number(text)));
  const place = (text: string) => (numeric ? Number(text) : typed.indexOf(text));
  const stops = typed.map((text) => ({ at: place(text), text })).sort((a, b) => a.at - b.at);
  const lines = groups(
    cases.toSorted((a, b) => place(settingOf(a)) - place(settingOf(b))),
    (one) => keys.flatMap((key, i) => (i === varied ? [] : `${key} = ${item(one.settings, i)}`)).join(", "),
  );
  const names =
    lines.length > MOST_NAMED ? (
      <span class="note">One line for each choice of the other settings. Point at a dot for its case.</span>
    ) : (
      lines.length > 1 && <Key names={lines.map(([name]) => name)} />
    );

  return (
    <Panel title={`Against ${item(keys, varied)}`} tools={names}>
      <div class="charts">
        {measures.map((measure) => {
          // A case with no stopes has a value and tonnes of 0, but no grade at all.
          const pointOf = (one: StudyCase) => {
            const y = measure.of(one.figures);
            const note = `${one.name}: ${written(measure, one.figures)}`;
            return y === null ? [] : { x: place(settingOf(one)), y, note };
          };
          const series = lines.map(([name, own]) => ({ name, points: own.flatMap(pointOf) }));
          return <Chart x={item(keys, varied)} y={titleOf(measure)} series={series} stops={stops} dotted />;
        })}
      </div>
    </Panel>
  );
}
