import { group, median } from "d3-array";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Vector3 } from "three";
import type { Blocks } from "../data/blocks";
import { type Classes, colourOf } from "../data/colours";
import { tenths } from "../data/format";
import type { Solid } from "../data/mine";
import type { Triple } from "../data/types";
import { item } from "../data/unpack";
import { Legend } from "../parts/Legend";
import { cutBlocks, cutSolid, dotAt, holds, pathOf, type Plane, type Point, project, rangeAlong } from "./cutting";
import { type Axis, type Frame, Sheet } from "./Sheet";

/** A number for each block, and its colours. */
export interface Shading {
  values: Float32Array;
  classes: Classes;
}

/** What plans and sections show. */
export interface Ground {
  origin: Triple;
  blocks: Blocks;
  solids: Solid[];
  drifts: [Triple, Triple][];
  /** The points that the drawings are fitted to. */
  outline: Float32Array;
  strike: number;
}

interface SliceProps {
  name: string;
  ground: Ground;
  shading: Shading;
  plane: Plane;
  /** The other drawing's plane, shown as a dashed line. */
  other: Plane;
  /** A point to keep in sight. */
  through: Vector3;
  chosen: Solid | null;
  onChoose: (solid: Solid) => void;
  children: ComponentChildren;
}

/** Metres of rock shown round the stopes. */
const MARGIN = 12;

/** Pixels across a typical stope, for its outline and its name to be read. */
const STOPE_WIDTH = 44;

/** The blocks and stopes that one plane cuts. */
export function Slice({ name, ground, shading, plane, other, through, chosen, onChoose, children }: SliceProps) {
  const { origin, blocks, solids, outline } = ground;
  const [hover, setHover] = useState<Point | null>(null);
  const tiles = useMemo(() => cutBlocks(blocks, plane), [blocks, plane]);
  const rock = useMemo(
    () => [...group(tiles, ({ block }) => colourOf(shading.classes, item(shading.values, block)))].map(([colour, same]) => (
      <path class="rock" fill={colour} stroke={colour} d={pathOf(same.map((tile) => tile.corners))} />
    )),
    [tiles, shading],
  );
  const cuts = useMemo(() => solids.flatMap((solid) => describeCut(solid, plane)), [solids, plane]);
  const drifts = useMemo(() => driftsNear(ground, plane, cuts.map((cut) => cut.solid)), [ground, plane, cuts]);
  const frame = useMemo((): Frame => {
    const [[left, right], [bottom, top]] = [rangeAlong(outline, plane.right), rangeAlong(outline, plane.up)];
    return { x: [left - MARGIN, right + MARGIN], y: [bottom - MARGIN, top + MARGIN] };
  }, [outline, plane.right.x, plane.right.y]);

  const legible = useMemo(() => STOPE_WIDTH / (median(solids, ({ box }) => Math.max(box.max.x - box.min.x, box.max.y - box.min.y)) ?? Infinity), [solids]);

  const trace = [-1e5, 1e5].map((far) => {
    const along = plane.normal.clone().cross(other.normal).multiplyScalar(far);
    return project(plane, along.addScaledVector(other.normal, other.offset).toArray());
  });
  const block = hover && tiles.find((tile) => holds(tile.corners, hover))?.block;
  const world = hover && new Vector3(...origin)
    .addScaledVector(plane.right, hover[0]).addScaledVector(plane.up, hover[1]).addScaledVector(plane.normal, plane.offset);

  return (
    <>
      <Sheet
        name={name} frame={frame} grid={[axisOf(plane.right, origin), axisOf(plane.up, origin) as Axis]} labels={cuts}
        focus={project(plane, through.toArray())} legible={legible} overlay={children} onHover={setHover}
      >
        {rock}
        <path class="drift" d={drifts} />
        <path class="trace" d={`M${trace.flat().join(" ")}`} />
        {cuts.map(({ solid, path }) => (
          <path class={solid === chosen ? "stope chosen" : "stope"} d={path} onClick={() => onChoose(solid)}><title>{solid.id}</title></path>
        ))}
        <path class="raise" d={cuts.map((cut) => cut.raise).join("")} />
      </Sheet>
      <div class="under">
        <Legend classes={shading.classes} />
        {world && (
          <p class="readout">
            {typeof block === "number" ? <b>{shading.classes.format(item(shading.values, block))}</b> : "No block"}
            <br />{tenths(world.x)} E, {tenths(world.y)} N, {tenths(world.z)} m
          </p>
        )}
      </div>
    </>
  );
}

function describeCut(solid: Solid, plane: Plane) {
  const outlines = cutSolid(solid, plane);
  if (outlines.length === 0) return [];
  const [xs, ys] = [outlines.flat().map(([x]) => x), outlines.flat().map(([, y]) => y)];
  const middle = (numbers: number[]) => (Math.min(...numbers) + Math.max(...numbers)) / 2;
  const at: Point = [middle(xs), middle(ys)];
  return [{ solid, path: pathOf(outlines), raise: raiseOn(solid.raise, plane), text: solid.id, at, room: Math.max(...xs) - Math.min(...xs) }];
}

/** The part of a raise within a metre of the plane: a line along a section, or a dot on a plan. */
function raiseOn([bottom, top]: [Triple, Triple], plane: Plane): string {
  const [from, to] = [dotAt(bottom, 0, plane.normal) - plane.offset, dotAt(top, 0, plane.normal) - plane.offset];
  if (Math.min(from, to) > 1 || Math.max(from, to) < -1) return "";
  const shares = Math.abs(to - from) < 1e-6 ? [0, 1] : [-1, 1].map((depth) => Math.min(1, Math.max(0, (depth - from) / (to - from))));
  return `M${shares.flatMap((share) => project(plane, new Vector3(...bottom).lerp(new Vector3(...top), share).toArray())).join(" ")}`;
}

/** On a plan, the drifts at the floors of the stopes that it cuts. */
function driftsNear({ drifts }: Ground, plane: Plane, cut: Solid[]): string {
  if (plane.normal.z === 0) return "";
  const floors = [plane.offset, ...new Set(cut.map((solid) => solid.raise[0][2]))];
  return drifts.filter(([from]) => floors.some((floor) => Math.abs(floor - from[2]) < 2))
    .map((ends) => `M${ends.flatMap((end) => project(plane, end)).join(" ")}`).join("");
}

/** The world coordinate that runs along a direction, if one does. */
export function axisOf(direction: Vector3, origin: Triple): Axis | null {
  const axis = direction.toArray().findIndex((part) => Math.abs(part) > 1 - 1e-9);
  return axis < 0 ? null : { zero: item(origin, axis), sign: Math.sign(direction.getComponent(axis)), unit: item(["E", "N", "m"], axis) };
}
