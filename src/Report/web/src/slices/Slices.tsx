import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Vector3 } from "three";
import { boxOf } from "../data/blocks";
import { bearing as compass, tenths, whole } from "../data/format";
import type { Solid } from "../data/mine";
import { item } from "../data/unpack";
import { Choice, Panel, Slider } from "../parts/controls";
import { NorthArrow } from "../parts/Legend";
import { levelPlane, type Plane, rangeAlong, verticalPlane } from "./cutting";
import { axisOf, type Ground, type PlanLevel, type Shading, Slice } from "./Slice";

interface SlicesProps {
  ground: Ground;
  shadings: Shading[];
  /** Which of the shadings is shown. */
  shade?: number;
  onShade?: (shade: number) => void;
  level?: PlanLevel | null;
  /** Both planes move to this point whenever it changes. */
  through: Vector3;
  chosen?: Solid | null;
  onChoose?: (solid: Solid) => void;
}

/** Metres that a plane moves for one step of its slider. */
const STEP = 0.5;

/** Metres that a plane can move beyond the mine. */
const BEYOND = 10;

function rangeOf(outline: Float32Array, plane: Plane): [number, number] {
  const [low, high] = rangeAlong(outline, plane.normal);
  return [Math.floor(low) - BEYOND, Math.ceil(high) + BEYOND];
}

/** The lowest and highest cuts of a level. A cut at the roof would show the level above, where no sill parts them. */
function heightsOf({ outline }: PlanLevel): [number, number] {
  const [floor, roof] = rangeAlong(outline, new Vector3(0, 0, 1));
  return [floor, Math.max(floor, roof - STEP)];
}

/** A plan and a vertical section, side by side, which cross at one point. */
export function Slices({ ground, shadings, shade = 0, onShade, level, through, chosen = null, onChoose }: SlicesProps) {
  const { origin, outline, strike, blocks } = ground;
  const bearings = [
    ["Across strike", strike],
    ["Along strike", (strike + 270) % 360],
    ["West to east", 0],
    ["South to north", 270],
  ] as const;
  const [asked, setPoint] = useState(through);
  const [floor, roof] = level ? heightsOf(level) : [-Infinity, Infinity];
  const point = asked.clone().setZ(Math.min(roof, Math.max(floor, asked.z)));
  const [facing, setFacing] = useState(0);
  const bearing = item(bearings, facing)[1];
  const sectionOffset = Math.round(1000 * point.dot(verticalPlane(bearing, 0).normal)) / 1000;

  // A mine that runs north is laid along the page, which is wider than it is high.
  const size = useMemo(() => boxOf(outline).getSize(new Vector3()), [outline]);
  const plan = useMemo(() => levelPlane(point.z, size.y > 1.6 * size.x), [point.z, size]);
  const section = useMemo(() => verticalPlane(bearing, sectionOffset), [bearing, sectionOffset]);

  // A drawing stays where it is when a stope is picked in it.
  const pickedIn = useRef<Plane | null>(null);
  const moved = (from: Vector3, { normal }: Plane, offset: number) =>
    from.clone().addScaledVector(normal, offset - from.dot(normal));
  useLayoutEffect(() => {
    setPoint(pickedIn.current ? moved(through, pickedIn.current, pickedIn.current.offset) : through);
    pickedIn.current = null;
  }, [through]);

  const drawing = (plane: Plane, other: Plane) => ({
    ground,
    plane,
    other,
    through,
    chosen,
    shading: item(shadings, shade),
    onChoose: (solid: Solid) => {
      pickedIn.current = solid === chosen ? null : plane;
      onChoose?.(solid);
    },
  });
  const slider = (label: string, plane: Plane, range = rangeOf(outline, plane)) => {
    const axis = axisOf(plane.normal, origin);
    return (
      <Slider
        label={label}
        range={range}
        step={STEP}
        value={plane.offset}
        text={axis ? `${tenths(axis.zero + axis.sign * plane.offset)} ${axis.unit}` : `${tenths(plane.offset)} m`}
        onSlide={(offset) => setPoint(moved(point, plane, offset))}
      />
    );
  };
  const shades = onShade && (
    <Choice label="Blocks" options={shadings.map(({ classes }) => classes.title)} chosen={shade} onChoose={onShade} />
  );
  const sections = (
    <Choice label="Line" options={bearings.map(([name]) => name)} chosen={facing} onChoose={setFacing} />
  );
  const crossing = new Vector3(...origin).add(point);
  const planCaption = `${level ? `Level ${level.name}. ` : ""}Elevation ${tenths(crossing.z)} m`;
  const sectionCaption = `Looking toward ${compass(bearing)}, through ${whole(crossing.x)} E, ${whole(crossing.y)} N`;
  const notes = [blocks.note ?? "", ...ground.site.notes].join(" ").trim();

  return (
    <>
      <div class="pair" id="slices" tabIndex={-1}>
        <Panel
          title="Plan"
          grows
          tools={
            <>
              {slider("Elevation", plan, level ? [floor, roof] : undefined)}
              {shades}
            </>
          }
        >
          <Slice name="Plan" {...drawing(plan, section)} level={level} caption={planCaption}>
            <div class="corner top right">
              <NorthArrow right={plan.right.y} up={plan.up.y} />
            </div>
          </Slice>
        </Panel>
        <Panel
          title="Section"
          grows
          tools={
            <>
              {slider("Position", section)}
              {sections}
            </>
          }
        >
          <Slice name="Section" {...drawing(section, plan)} caption={sectionCaption} />
        </Panel>
      </div>
      {notes && <p class="note">{notes}</p>}
    </>
  );
}
