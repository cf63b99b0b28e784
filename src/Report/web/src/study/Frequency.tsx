import { useMemo, useState } from "preact/hooks";
import { Group } from "three";
import { colourOf, type ColourScale, PLAIN_ROCK } from "../data/colours";
import { wholePercent } from "../data/format";
import { item } from "../data/item";
import { boundingBox } from "../data/points";
import { Slider } from "../parts/controls";
import { Legend } from "../parts/Legend";
import { Panel } from "../parts/Panel";
import { createBoxes } from "../scene/shapes";
import { useSiteScene } from "../scene/SiteScene";
import { Viewport } from "../scene/Viewport";
import { MIN_PERCENT, type StudyContent } from "./viewContent";

/** Frequencies are whole percentages in single precision, so each break is a little under its round value. */
export const FREQUENCY_SCALE: ColourScale = {
  title: "How often mined",
  breaks: [0.049, 0.249, 0.499, 0.749, 0.999],
  colours: [PLAIN_ROCK, "#cfe1f2", "#a1cbe6", "#69add7", "#3787c0", "#8f1d14"],
  format: wholePercent,
  highestName: "every case",
};

const DEFAULT_PERCENT = 50;
const PERCENT_STEP = 5;

/** Allows for the rounding of a frequency to single precision. */
const PERCENT_TOLERANCE = 0.01;

/** A 3D view of the blocks that are mined at least as often as the reader chooses. */
export function Frequency({ content }: { content: StudyContent }) {
  const { blocks, frequencies, minedBlocks, fitPoints, strike } = content;
  const [threshold, setThreshold] = useState(DEFAULT_PERCENT);
  const boxes = useMemo(
    () => createBoxes(blocks, minedBlocks, (block) => colourOf(FREQUENCY_SCALE, item(frequencies, block))),
    [content],
  );
  const siteScene = useSiteScene(content.site);
  const root = useMemo(() => new Group().add(boxes, siteScene.root), [boxes, siteScene.root]);
  const extent = useMemo(() => boundingBox(fitPoints), [fitPoints]);
  const version = useMemo(() => ({}), [threshold, siteScene.layers]);

  const reachesThreshold = (block: number) => 100 * item(frequencies, block) > threshold - PERCENT_TOLERANCE;
  boxes.count = minedBlocks.findLastIndex(reachesThreshold) + 1;

  const slider = (
    <Slider
      label="Mined at least"
      range={[MIN_PERCENT, 100]}
      step={PERCENT_STEP}
      value={threshold}
      text={`${threshold}%`}
      onSlide={setThreshold}
    />
  );
  return (
    <Panel title="How often each place is mined" canEnlarge toolbar={slider}>
      <Viewport root={root} version={version} extent={extent} fitPoints={fitPoints} strike={strike} />
      <div class="view-footer">
        <Legend scale={FREQUENCY_SCALE} />
        <div class="layers">{siteScene.toggles}</div>
      </div>
    </Panel>
  );
}
