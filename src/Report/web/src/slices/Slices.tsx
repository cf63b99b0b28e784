import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Vector3 } from "three";
import { formatBearing, tenths, whole } from "../data/format";
import { item } from "../data/item";
import { clamp } from "../data/math";
import type { Solid } from "../data/mine";
import { boundingBox, rangeAlong } from "../data/points";
import type { Triple } from "../data/types";
import type { ChosenLevel, ViewContent } from "../data/views";
import { NorthArrow } from "../parts/Compass";
import { Select, Slider } from "../parts/controls";
import { Panel } from "../parts/Panel";
import { horizontalPlane, nearestPointOn, type Plane, toWorld, verticalPlane, worldAxisAlong } from "./plane";
import { type Shading, Slice } from "./Slice";

interface SlicesProps {
  content: ViewContent;
  shadings: Shading[];
  /** Which of the shadings is shown. */
  shadingIndex?: number;
  /** Without this, the reader cannot change the shading. */
  onChooseShading?: (index: number) => void;
  level?: ChosenLevel | null;
  /** Both planes move to this point whenever it is a new object. */
  crossingPoint: Vector3;
  chosen?: Solid | null;
  onChoose?: (solid: Solid) => void;
}

/** The metres that a plane moves for one step of its slider. */
const SLIDER_STEP = 0.5;

/** The metres that a plane can move beyond the mine. */
const SLIDER_MARGIN = 10;

/** A mine that is this many times longer from south to north is drawn with north to the right, since a plan is wide. */
const MIN_ELONGATION_TO_TURN = 1.6;

/** A plan and a vertical section, side by side, which pass through one point. */
export function Slices(props: SlicesProps) {
  const { content, shadings, shadingIndex = 0, onChooseShading, level, crossingPoint, chosen = null, onChoose } = props;
  const { origin, fitPoints } = content;

  // The sliders move this point away from `crossingPoint`. A chosen level limits its elevation.
  const [requestedPoint, setRequestedPoint] = useState(crossingPoint);
  const levelRange = level ? elevationRangeOf(level) : undefined;
  const point = requestedPoint.clone();
  if (levelRange) point.z = clamp(point.z, ...levelRange);

  const isNorthRight = useMemo(() => runsNorth(fitPoints), [fitPoints]);
  const plan = useMemo(() => horizontalPlane(point.z, isNorthRight), [point.z, isNorthRight]);

  const lines = listSectionLines(content.strike);
  const [lineIndex, setLineIndex] = useState(0);
  const { bearing } = item(lines, lineIndex);

  // The offset is rounded, so that the rounding error of a move within the section does not cut it again.
  const sectionOffset = roundToMillimetre(point.dot(verticalPlane(bearing, 0).normal));
  const section = useMemo(() => verticalPlane(bearing, sectionOffset), [bearing, sectionOffset]);

  // When a stope is clicked in one drawing, that drawing's plane stays where it is and only the other moves.
  const clickedPlane = useRef<Plane | null>(null);
  useLayoutEffect(() => {
    setRequestedPoint(clickedPlane.current ? nearestPointOn(clickedPlane.current, crossingPoint) : crossingPoint);
    clickedPlane.current = null;
  }, [crossingPoint]);

  const slicePropsFor = (plane: Plane, otherPlane: Plane) => ({
    content,
    plane,
    otherPlane,
    chosen,
    focus: crossingPoint,
    shading: item(shadings, shadingIndex),
    onChoose: (solid: Solid) => {
      clickedPlane.current = solid === chosen ? null : plane;
      onChoose?.(solid);
    },
  });
  const renderSlider = (label: string, plane: Plane, range = offsetRangeOf(plane, fitPoints)) => (
    <Slider
      label={label}
      range={range}
      step={SLIDER_STEP}
      value={plane.offset}
      text={formatOffset(plane, origin)}
      onSlide={(offset) => setRequestedPoint(nearestPointOn({ ...plane, offset }, point))}
    />
  );
  const planToolbar = (
    <>
      {renderSlider("Elevation", plan, levelRange)}
      {onChooseShading && (
        <Select
          label="Blocks"
          options={shadings.map(({ scale }) => scale.title)}
          chosen={shadingIndex}
          onChoose={onChooseShading}
        />
      )}
    </>
  );
  const sectionToolbar = (
    <>
      {renderSlider("Position", section)}
      <Select label="Line" options={lines.map(({ name }) => name)} chosen={lineIndex} onChoose={setLineIndex} />
    </>
  );

  const world = new Vector3(...origin).add(point);
  const levelCaption = level ? `Level ${level.name}. ` : "";
  const planCaption = `${levelCaption}Elevation ${tenths(world.z)} m`;
  const sectionCaption = `Looking toward ${formatBearing(bearing)}, through ${whole(world.x)} E, ${whole(world.y)} N`;
  const notes = [content.blocks.note ?? "", ...content.site.notes].join(" ").trim();

  return (
    <>
      <div class="pair" id="slices" tabIndex={-1}>
        <Panel title="Plan" canEnlarge toolbar={planToolbar}>
          <Slice name="Plan" {...slicePropsFor(plan, section)} level={level} caption={planCaption}>
            <div class="corner top right">
              <NorthArrow right={plan.right.y} up={plan.up.y} />
            </div>
          </Slice>
        </Panel>
        <Panel title="Section" canEnlarge toolbar={sectionToolbar}>
          <Slice name="Section" {...slicePropsFor(section, plan)} caption={sectionCaption} />
        </Panel>
      </div>
      {notes && <p class="note">{notes}</p>}
    </>
  );
}

/** The lines that a section can follow, each with the compass bearing that it is seen looking toward. */
function listSectionLines(strike: number) {
  return [
    { name: "Across strike", bearing: strike },
    { name: "Along strike", bearing: (strike + 270) % 360 },
    { name: "West to east", bearing: 0 },
    { name: "South to north", bearing: 270 },
  ];
}

function runsNorth(points: Float32Array): boolean {
  const size = boundingBox(points).getSize(new Vector3());
  return size.y > MIN_ELONGATION_TO_TURN * size.x;
}

const roundToMillimetre = (metres: number) => Math.round(1000 * metres) / 1000;

function offsetRangeOf(plane: Plane, points: Float32Array): [number, number] {
  const [min, max] = rangeAlong(points, plane.normal);
  return [Math.floor(min) - SLIDER_MARGIN, Math.ceil(max) + SLIDER_MARGIN];
}

/** The range of a level's plans. It ends below the roof, where a plan would show the next level if there is no sill. */
function elevationRangeOf({ fitPoints }: ChosenLevel): [number, number] {
  const [floor, roof] = rangeAlong(fitPoints, new Vector3(0, 0, 1));
  return [floor, Math.max(floor, roof - SLIDER_STEP)];
}

/** Writes a plane's position as a world coordinate, or as its offset if the plane is square to no world axis. */
function formatOffset({ normal, offset }: Plane, origin: Triple): string {
  const axis = worldAxisAlong(normal, origin);
  return axis ? `${tenths(toWorld(axis, offset))} ${axis.suffix}` : `${tenths(offset)} m`;
}
