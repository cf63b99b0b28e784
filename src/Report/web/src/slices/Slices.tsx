import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Vector3 } from "three";
import { boxOf } from "../data/blocks";
import { bearing as compass, tenths, whole } from "../data/format";
import type { Solid } from "../data/mine";
import { item } from "../data/unpack";
import { Choice, Panel, Slider } from "../parts/controls";
import { NorthArrow } from "../parts/Legend";
import { levelPlane, type Plane, rangeAlong, verticalPlane } from "./cutting";
import { axisOf, type Ground, type Shading, Slice } from "./Slice";

interface SlicesProps {
  ground: Ground;
  shadings: Shading[];
  /** Both planes move to this point whenever it changes. */
  through: Vector3;
  chosen?: Solid | null;
  onChoose?: (solid: Solid) => void;
}

/** A plan and a vertical section, side by side, which cross at one point. */
export function Slices({ ground, shadings, through, chosen = null, onChoose }: SlicesProps) {
  const { origin, outline, strike, blocks } = ground;
  const bearings = [["Across strike", strike], ["Along strike", (strike + 270) % 360], ["West to east", 0], ["South to north", 270]] as const;
  const [point, setPoint] = useState(through);
  const [facing, setFacing] = useState(0);
  const [shade, setShade] = useState(0);
  const bearing = item(bearings, facing)[1];
  const sectionOffset = Math.round(1000 * point.dot(verticalPlane(bearing, 0).normal)) / 1000;

  // A mine that runs north is laid along the page, which is wider than it is high.
  const size = useMemo(() => boxOf(outline).getSize(new Vector3()), [outline]);
  const plan = useMemo(() => levelPlane(point.z, size.y > 1.6 * size.x), [point.z, size]);
  const section = useMemo(() => verticalPlane(bearing, sectionOffset), [bearing, sectionOffset]);

  // A drawing stays where it is when a stope is picked in it.
  const pickedIn = useRef<Plane | null>(null);
  const moved = (from: Vector3, { normal }: Plane, offset: number) => from.clone().addScaledVector(normal, offset - from.dot(normal));
  useLayoutEffect(() => {
    setPoint(pickedIn.current ? moved(through, pickedIn.current, pickedIn.current.offset) : through);
    pickedIn.current = null;
  }, [through]);

  const drawing = (plane: Plane, other: Plane) => ({
    ground, plane, other, through, chosen, shading: item(shadings, shade),
    onChoose: (solid: Solid) => {
      pickedIn.current = solid === chosen ? null : plane;
      onChoose?.(solid);
    },
  });
  const slider = (label: string, plane: Plane) => {
    const [low, high] = rangeAlong(outline, plane.normal);
    const axis = axisOf(plane.normal, origin);
    return (
      <Slider
        label={label} range={[Math.floor(low) - 10, Math.ceil(high) + 10]} step={0.5} value={plane.offset}
        text={axis ? `${tenths(axis.zero + axis.sign * plane.offset)} ${axis.unit}` : `${tenths(plane.offset)} m`}
        onSlide={(offset) => setPoint(moved(point, plane, offset))}
      />
    );
  };
  const shades = shadings.length > 1 && (
    <Choice label="Blocks" options={shadings.map(({ classes }) => classes.title)} chosen={shade} onChoose={setShade} />
  );
  const sections = <Choice label="Line" options={bearings.map(([name]) => name)} chosen={facing} onChoose={setFacing} />;
  const crossing = new Vector3(...origin).add(point);

  return (
    <>
      <div class="pair">
        <Panel title="Plan" grows tools={<>{slider("Elevation", plan)}{shades}</>}>
          <Slice name="Plan" {...drawing(plan, section)}>
            <div class="corner top right"><NorthArrow right={plan.right.y} up={plan.up.y} /></div>
            <p class="corner bottom left caption">Elevation {tenths(crossing.z)} m</p>
          </Slice>
        </Panel>
        <Panel title="Section" grows tools={<>{slider("Position", section)}{sections}</>}>
          <Slice name="Section" {...drawing(section, plan)}>
            <p class="corner bottom left caption">
              Looking toward {compass(bearing)}, through {whole(crossing.x)} E, {whole(crossing.y)} N
            </p>
          </Slice>
        </Panel>
      </div>
      {blocks.note && <p class="note">{blocks.note}</p>}
    </>
  );
}
