import { extent } from "d3-array";
import { useMemo } from "preact/hooks";
import type { Blocks } from "../data/blocks";
import { whole } from "../data/format";
import { ABSENT, type Measure, measuresOf, type RockMeasures, titleOf } from "../data/measures";
import type { Site } from "../data/site";
import type { StudyCase, StudyData } from "../data/types";
import { item } from "../data/unpack";
import { DilutedNote, type Fact, Masthead, RunRecord, SpreadNote } from "../parts/Run";
import { Slices } from "../slices/Slices";
import { Cases } from "./Cases";
import { Frequency, OFTEN } from "./Frequency";
import { groundOf } from "./ground";
import { Trends } from "./Trends";

export function StudyPage({ data, blocks, site }: { data: StudyData; blocks: Blocks; site: Site }) {
  const { keys, cases } = data;
  const measures = useMemo(
    () =>
      measuresOf(
        data.metals,
        cases.map((one) => one.figures),
      ),
    [data],
  );
  const { ground, order, through } = useMemo(() => groundOf(data.origin, blocks, site), [data, blocks, site]);
  const shadings = useMemo(() => [{ values: item(blocks.fields, 0), classes: OFTEN }], [blocks]);

  const { lead, designed } = measures;
  const ranges = mainOf(lead).map((measure, i): Fact => ({
    name: titleOf(measure),
    text: rangeOf(measure, cases),
    second: designed ? `${rangeOf(item(mainOf(designed), i), cases)} designed` : undefined,
  }));
  const charted = [lead.value, lead.tonnes, ...lead.grades, ...(lead.grades.length === 1 ? lead.contained : [])];
  return (
    <main>
      <Masthead run={data.run} subject="Study" facts={[...ranges, { name: "Cases", text: whole(cases.length) }]} />
      <Cases data={data} measures={measures} />
      {keys.map((_, varied) => (
        <Trends data={data} varied={varied} measures={charted} />
      ))}
      <Frequency ground={ground} order={order} />
      <Slices ground={ground} shadings={shadings} through={through} />
      <RunRecord run={data.run}>
        {designed && <DilutedNote />}
        <li>
          <b>Each case is laid out afresh,</b> and is the best found, not proven the best possible. A small difference
          between two cases may come from the search and not from the setting.
        </li>
        <li>
          <b>How often a place is mined</b> is the share of its block inside a stope, averaged over the cases. Blocks
          that every case mines whole have a colour of their own, and can be planned on whichever case holds.
          {cases.some((one) => one.figures.stopes === 0) && " There are none here, since a case has no stopes."}
        </li>
        <li>
          <b>Value</b> is at each case’s own prices and costs, after raises and drifts, with no discounting, capital or
          tax.
        </li>
        {keys.some((key) => /^(zones|topography)\b/.test(key)) && (
          <li>
            <b>The zones and the ground</b> are drawn as the first case has them.
          </li>
        )}
        {lead.percentiles.length > 0 && <SpreadNote />}
      </RunRecord>
    </main>
  );
}

const mainOf = ({ value, tonnes, grades, contained }: RockMeasures): Measure[] => [
  value,
  tonnes,
  ...grades,
  ...contained,
];

/** From the least to the greatest, over the cases that have the figure. */
function rangeOf(measure: Measure, cases: StudyCase[]): string {
  const [low, high] = extent(cases, (one) => measure.of(one.figures));
  if (low === undefined) return ABSENT;
  return [...new Set([low, high].map(measure.short ?? measure.format))].join(" to ");
}
