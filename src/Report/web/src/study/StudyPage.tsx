import { extent, greatest, rollup } from "d3-array";
import { useMemo, useState } from "preact/hooks";
import { Vector3 } from "three";
import { type Blocks, blocksWhere, boxOf, centresOf, strikeOf } from "../data/blocks";
import { type Classes, colourOf, stopeColours } from "../data/colours";
import { brief, whole, wholePercent } from "../data/format";
import { type Measure, measuresOf, titleOf } from "../data/measures";
import type { StudyCase, StudyData } from "../data/types";
import { item } from "../data/unpack";
import { Panel, Slider } from "../parts/controls";
import { Legend } from "../parts/Legend";
import { Masthead, RunRecord, SpreadNote } from "../parts/Run";
import { type Column, columnsOf, Table } from "../parts/Table";
import { boxes, cornersOf } from "../scene/shapes";
import { Viewport } from "../scene/Viewport";
import type { Ground } from "../slices/Slice";
import { Slices } from "../slices/Slices";
import { Trends } from "./Trends";

const OFTEN: Classes = {
  title: "How often mined",
  breaks: [0.05, 0.25, 0.5, 0.75, 0.95],
  colours: ["#e6e9ec", ...stopeColours(5).toReversed()],
  format: wholePercent,
};

export function StudyPage({ data, blocks }: { data: StudyData; blocks: Blocks }) {
  const { keys, cases } = data;
  const { measures, columns, ground, order, through } = useMemo(() => prepare(data, blocks), [data, blocks]);
  const shadings = useMemo(() => [{ values: item(blocks.fields, 0), classes: OFTEN }], [blocks]);
  const range = (measure: Measure) => {
    const ends = extent(cases.filter((one) => one.figures.stopes > 0 || !measure.unit), (one) => measure.of(one.figures));
    return { name: titleOf(measure), text: [...new Set(ends.map((end) => (measure.short ? brief : measure.format)(end ?? 0)))].join(" to ") };
  };
  const charted = [measures.value, measures.tonnes, ...measures.grades];
  return (
    <main>
      <Masthead run={data.run} subject="Study" facts={[{ name: "Cases", text: whole(cases.length) }, ...charted.map(range)]} />
      <Panel title="Cases" kind="long" tools={<span class="note">A case’s link opens its own report, from the folder beside this file.</span>}>
        <Table label="Cases" rows={cases} columns={columns} />
      </Panel>
      {keys.map((_, varied) => <Trends data={data} varied={varied} measures={charted} />)}
      <Frequency ground={ground} order={order} />
      <Slices ground={ground} shadings={shadings} through={through} />
      <RunRecord run={data.run}>
        <li>
          <b>Each case is laid out afresh,</b> and is the best found, not proven the best possible. A small difference between two cases
          may come from the search and not from the setting.
        </li>
        <li>
          <b>How often a place is mined</b> is the share of its block inside a stope, averaged over the cases. Rock mined in every case
          can be planned on whichever holds.
        </li>
        <li><b>Value</b> is at each case’s own prices and costs, after raises and drifts, with no discounting, capital or tax.</li>
        {measures.spread.length > 0 && <SpreadNote />}
      </RunRecord>
    </main>
  );
}

function Frequency({ ground: { blocks, outline, strike }, order }: { ground: Ground; order: number[] }) {
  const often = item(blocks.fields, 0);
  const [least, setLeast] = useState(50);
  const mesh = useMemo(() => boxes(blocks, order, (block) => colourOf(OFTEN, item(often, block))), [blocks, order]);
  const box = useMemo(() => boxOf(outline), [outline]);
  mesh.count = order.findLastIndex((block) => 100 * item(often, block) > least - 0.01) + 1;
  const slider = <Slider label="Mined at least" range={[5, 100]} step={5} value={least} text={`${least}%`} onSlide={setLeast} />;
  return (
    <Panel title="How often each place is mined" grows tools={slider}>
      <Viewport content={mesh} version={least} extent={box} outline={outline} strike={strike}><Legend classes={OFTEN} /></Viewport>
    </Panel>
  );
}

function prepare({ keys, cases, metals, origin }: StudyData, blocks: Blocks) {
  const measures = measuresOf(metals, (greatest(cases, (one) => one.figures.tonnes) ?? item(cases, 0)).figures);
  const { stopes, tonnes, grades, contained, dilution, value, spread, stability } = measures;
  const link = (one: StudyCase) => <a href={`./${encodeURIComponent(one.name)}/report.html`}>{cases.indexOf(one) + 1}</a>;
  const columns: Column<StudyCase>[] = [
    { name: "Case", cell: link },
    ...keys.map((name, i) => ({
      name,
      cell: (one: StudyCase) => item(one.settings, i),
      rank: (one: StudyCase) => {
        const setting = item(one.settings, i);
        return Number.isFinite(Number(setting)) ? Number(setting) : cases.findIndex((other) => other.settings[i] === setting);
      },
    })),
    ...columnsOf<StudyCase>([stopes, tonnes, ...grades, ...contained, dilution, value, ...spread, ...stability]),
  ];

  // The most often mined come first, so that a threshold only shortens the list.
  const often = item(blocks.fields, 0);
  const order = blocksWhere(blocks, (block) => item(often, block) > 0.045).sort((a, b) => item(often, b) - item(often, a));
  const mined = centresOf(blocks, order);
  const outline = order.length > 0 ? mined : Float32Array.from(cornersOf(boxOf(blocks.centres)));
  const ground: Ground = { origin, blocks, solids: [], drifts: [], outline, strike: strikeOf(mined, blocks) };

  // The drawings start in the layer where most is mined, at a block that is mined often.
  const heightOf = (block: number) => Math.round(item(blocks.centres, 3 * block + 2));
  const busiest = greatest(rollup(order, (layer) => layer, heightOf).values(), (layer) => layer.length) ?? [];
  const start = busiest[Math.floor(busiest.length / 8)];
  const through = start === undefined ? boxOf(outline).getCenter(new Vector3()) : new Vector3().fromArray(blocks.centres, 3 * start);
  return { measures, columns, ground, order, through };
}
