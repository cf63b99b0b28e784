import { group, median } from "d3-array";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Vector3 } from "three";
import { colourOf, type ColourScale, INK } from "../data/colours";
import { tenths } from "../data/format";
import { item } from "../data/item";
import type { Solid } from "../data/mine";
import { rangeAlong } from "../data/points";
import type { Triple } from "../data/types";
import type { ChosenLevel, ViewContent } from "../data/views";
import { Legend, type Swatch, Swatches } from "../parts/Legend";
import { type BlockCut, cutBlocks } from "./cutBlocks";
import { cutSite } from "./cutSite";
import { cutStopes, driftsPath, type StopeCut } from "./cutStopes";
import { Drawing } from "./Drawing";
import { type Plane, project, worldAxisAlong } from "./plane";
import { contains, type Point, polygonsPath, segmentPath } from "./polygons";
import type { Bounds } from "./usePanZoom";

/** A way to colour the blocks. */
export interface Shading {
  /** One for each block. */
  values: Float32Array;
  scale: ColourScale;
  /** A key to show in place of the scale's legend, if the classes are categories. */
  swatches?: Swatch[];
  /** A colour to fill the stopes with, if a block's value applies only to its part outside them. */
  stopeFill?: string;
}

interface SliceProps {
  name: string;
  content: ViewContent;
  shading: Shading;
  plane: Plane;
  /** The plane of the other drawing, which is shown as a dashed line. */
  otherPlane: Plane;
  /** A point to keep in sight. */
  focus: Vector3;
  level?: ChosenLevel | null;
  chosen: Solid | null;
  onChoose: (solid: Solid) => void;
  /** Says where the plane is. */
  caption: string;
  /** HTML to lay over the drawing. */
  children?: ComponentChildren;
}

/** The metres of rock that a fitted drawing shows around the stopes. */
const MARGIN = 12;

/** The pixels that a typical stope must span for its outline and its name to be legible. */
const LEGIBLE_STOPE_WIDTH = 44;

/** The other plane's line runs this many metres each way, so that its ends are out of sight. */
const TRACE_HALF_LENGTH = 1e5;

const MISSED_STOPE_SWATCH: Swatch = { name: "Stope off the cut", colour: INK, shape: "dashes" };

/** A plan or a section: the blocks, stopes and zones that one plane cuts. */
export function Slice(props: SliceProps) {
  const { name, content, shading, plane, otherPlane, focus, level, chosen, onChoose, caption, children } = props;
  const { origin, blocks, solids } = content;
  const { fitPoints } = level ?? content;
  const [hover, setHover] = useState<Point | null>(null);

  const blockCuts = useMemo(() => cutBlocks(blocks, plane), [blocks, plane]);
  const blockPaths = useMemo(() => renderBlocks(blockCuts, shading), [blockCuts, shading]);
  const stopeCuts = useMemo(() => cutStopes(solids, plane, level?.index ?? null), [solids, plane, level]);
  const siteCut = useMemo(() => cutSite(content.site, plane), [content, plane]);
  const drifts = useMemo(() => driftsPath(content.drifts, plane, stopeCuts), [content, plane, stopeCuts]);
  const legibleScale = useMemo(() => findLegibleScale(solids), [solids]);

  // New bounds fit the drawing again, so they follow the plane's direction and not its offset.
  const bounds = useMemo(() => findBounds(fitPoints, plane), [fitPoints, plane.right.x, plane.right.y]);

  const isOnLevel = ({ solid }: StopeCut) => !level || solid.level === level.index;
  const levelCuts = stopeCuts.filter(isOnLevel);
  const otherLevelCuts = stopeCuts.filter((cut) => !isOnLevel(cut));
  const minedCuts = stopeCuts.filter((cut) => !cut.isMissed);

  // Earlier labels take precedence where two overlap.
  const labels = [
    ...levelCuts.filter((cut) => cut.solid === chosen).map((cut) => cut.label),
    ...siteCut.labels,
    ...levelCuts.filter((cut) => cut.solid !== chosen).map((cut) => cut.label),
  ];
  const missedSwatches = levelCuts.some((cut) => cut.isMissed) ? [MISSED_STOPE_SWATCH] : [];
  const overlay = (
    <>
      {children}
      {hover && <Readout point={hover} plane={plane} origin={origin} blockCuts={blockCuts} shading={shading} />}
    </>
  );

  return (
    <>
      <p class="note where">{caption}</p>
      <Drawing
        name={name}
        bounds={bounds}
        gridAxes={{ x: worldAxisAlong(plane.right, origin), y: worldAxisAlong(plane.up, origin) }}
        labels={labels}
        focus={project(plane, focus.toArray())}
        legibleScale={level ? 0 : legibleScale}
        overlay={overlay}
        onHover={setHover}
      >
        {blockPaths}
        {shading.stopeFill && <path fill={shading.stopeFill} d={joinOutlines(minedCuts)} />}
        {siteCut.paths}
        <path class="drift" d={drifts} />
        <path class="trace" d={tracePath(plane, otherPlane)} />
        <path class="other-level" d={joinOutlines(otherLevelCuts)} />
        {levelCuts.map(({ solid, outlinePath, isMissed }) => (
          <path
            key={solid.id}
            class={`stope ${isMissed ? "missed" : ""} ${solid === chosen ? "chosen" : ""}`}
            d={outlinePath}
            onClick={() => onChoose(solid)}
          >
            <title>{solid.id}</title>
          </path>
        ))}
        <path class="raise" d={levelCuts.map((cut) => cut.raisePath).join("")} />
      </Drawing>
      <div class="view-footer">
        {!shading.swatches && <Legend scale={shading.scale} />}
        <Swatches swatches={[...(shading.swatches ?? []), ...missedSwatches, ...siteCut.swatches]} />
      </div>
    </>
  );
}

interface ReadoutProps {
  point: Point;
  plane: Plane;
  origin: Triple;
  blockCuts: BlockCut[];
  shading: Shading;
}

/** The value of the block at a point of the plane, and the point's world coordinates. */
function Readout({ point, plane, origin, blockCuts, shading }: ReadoutProps) {
  const cut = blockCuts.find(({ polygon }) => contains(polygon, point));
  const world = new Vector3(...origin)
    .addScaledVector(plane.right, point[0])
    .addScaledVector(plane.up, point[1])
    .addScaledVector(plane.normal, plane.offset);
  return (
    <p class="corner readout">
      {cut ? <b>{shading.scale.format(item(shading.values, cut.block))}</b> : "No block"}
      <span>
        {" "}
        {tenths(world.x)} E, {tenths(world.y)} N, {tenths(world.z)} m
      </span>
    </p>
  );
}

/** Renders one path for each colour, since an element for each block would be too slow. */
function renderBlocks(cuts: BlockCut[], { scale, values }: Shading) {
  const cutsByColour = group(cuts, ({ block }) => colourOf(scale, item(values, block)));
  return [...cutsByColour].map(([colour, sameColour]) => (
    <path class="rock" fill={colour} stroke={colour} d={polygonsPath(sameColour.map((cut) => cut.polygon))} />
  ));
}

const joinOutlines = (cuts: StopeCut[]) => cuts.map((cut) => cut.outlinePath).join("");

/** The SVG path of the line where a plane meets another at right angles to it. */
function tracePath(plane: Plane, otherPlane: Plane): string {
  const direction = plane.normal.clone().cross(otherPlane.normal);
  const ends = [-TRACE_HALF_LENGTH, TRACE_HALF_LENGTH].map((distance) =>
    direction.clone().multiplyScalar(distance).addScaledVector(otherPlane.normal, otherPlane.offset),
  );
  return segmentPath(ends.map((end) => project(plane, end.toArray())));
}

function findBounds(points: Float32Array, plane: Plane): Bounds {
  const [left, right] = rangeAlong(points, plane.right);
  const [bottom, top] = rangeAlong(points, plane.up);
  return { x: [left - MARGIN, right + MARGIN], y: [bottom - MARGIN, top + MARGIN] };
}

/** The pixels per metre at which the median stope is legible. It is 0 if there are no stopes. */
function findLegibleScale(solids: Solid[]): number {
  const medianWidth = median(solids, ({ box }) => Math.max(box.max.x - box.min.x, box.max.y - box.min.y));
  return medianWidth === undefined ? 0 : LEGIBLE_STOPE_WIDTH / medianWidth;
}
