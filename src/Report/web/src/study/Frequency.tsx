import { useMemo, useState } from "preact/hooks";
import { Group } from "three";
import { boxOf } from "../data/blocks";
import { type Classes, colourOf, PLAIN_ROCK } from "../data/colours";
import { wholePercent } from "../data/format";
import { item } from "../data/unpack";
import { Panel, Slider } from "../parts/controls";
import { Legend } from "../parts/Legend";
import { boxes } from "../scene/shapes";
import { useSiteScene } from "../scene/SiteScene";
import { Viewport } from "../scene/Viewport";
import type { Ground } from "../slices/Slice";

/** Frequencies are whole percentages in single precision, so each break lies a little under its own. */
export const OFTEN: Classes = {
  title: "How often mined",
  breaks: [0.049, 0.249, 0.499, 0.749, 0.999],
  colours: [PLAIN_ROCK, "#cfe1f2", "#a1cbe6", "#69add7", "#3787c0", "#8f1d14"],
  format: wholePercent,
  highest: "every case",
};

/** The blocks that are mined at least so often, in 3D. `order` lists the blocks from the most often mined. */
export function Frequency({ ground, order }: { ground: Ground; order: number[] }) {
  const { blocks, outline, strike } = ground;
  const often = item(blocks.fields, 0);
  const [least, setLeast] = useState(50);
  const mesh = useMemo(() => boxes(blocks, order, (block) => colourOf(OFTEN, item(often, block))), [blocks, order]);
  const site = useSiteScene(ground.site);
  const content = useMemo(() => new Group().add(mesh, site.root), [mesh, site.root]);
  const box = useMemo(() => boxOf(outline), [outline]);
  const version = useMemo(() => ({}), [least, site.shown]);
  mesh.count = order.findLastIndex((block) => 100 * item(often, block) > least - 0.01) + 1;
  const slider = (
    <Slider label="Mined at least" range={[5, 100]} step={5} value={least} text={`${least}%`} onSlide={setLeast} />
  );
  return (
    <Panel title="How often each place is mined" grows tools={slider}>
      <Viewport content={content} version={version} extent={box} outline={outline} strike={strike} />
      <div class="under">
        <Legend classes={OFTEN} />
        <div class="layers">{site.toggles}</div>
      </div>
    </Panel>
  );
}
