import { group, median } from "d3-array";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Vector3 } from "three";
import type { Blocks } from "../data/blocks";
import { type Classes, colourOf, INK } from "../data/colours";
import { tenths } from "../data/format";
import type { Solid } from "../data/mine";
import type { Site } from "../data/site";
import type { Triple } from "../data/types";
import { item } from "../data/unpack";
import { Legend, type Swatch, Swatches } from "../parts/Legend";
import { cutBlocks, holds, pathOf, type Plane, type Point, project, rangeAlong } from "./cutting";
import { type Axis, type Frame, Sheet } from "./Sheet";
import { cutSite } from "./siteCut";
import { cutStopes, type StopeCut } from "./stopeCuts";

/** A number for each block, and its colours. */
export interface Shading {
  values: Float32Array;
  classes: Classes;
  /** The key, where the classes are kinds and not steps of a scale. */
  swatches?: Swatch[];
  /** The colour inside the stopes, where a block's number holds only for its part outside them. */
  inStopes?: string;
}

/** The one level that a plan is held to. */
export interface PlanLevel {
  index: number;
  name: string;
  /** Points round its stopes. */
  outline: Float32Array;
}

/** What plans and sections show. */
export interface Ground {
  origin: Triple;
  blocks: Blocks;
  solids: Solid[];
  drifts: [Triple, Triple][];
  site: Site;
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
  level?: PlanLevel | null;
  chosen: Solid | null;
  onChoose: (solid: Solid) => void;
  /** Says where the plane is. */
  caption: string;
  children?: ComponentChildren;
}

/** Metres of rock shown round the stopes. */
const MARGIN = 12;

/** Pixels across a typical stope, for its outline and its name to be read. */
const STOPE_WIDTH = 44;

/** The blocks and stopes that one plane cuts. */
export function Slice(props: SliceProps) {
  const { name, ground, shading, plane, other, through, level, chosen, onChoose, caption, children } = props;
  const { origin, blocks, solids } = ground;
  const { outline } = level ?? ground;
  const [hover, setHover] = useState<Point | null>(null);
  const tiles = useMemo(() => cutBlocks(blocks, plane), [blocks, plane]);
  const rock = useMemo(
    () =>
      [...group(tiles, ({ block }) => colourOf(shading.classes, item(shading.values, block)))].map(([colour, same]) => (
        <path class="rock" fill={colour} stroke={colour} d={pathOf(same.map((tile) => tile.corners))} />
      )),
    [tiles, shading],
  );
  const cuts = useMemo(() => cutStopes(solids, plane, level?.index ?? null), [solids, plane, level]);
  const site = useMemo(() => cutSite(ground.site, plane), [ground, plane]);
  const drifts = useMemo(
    () =>
      driftsNear(
        ground,
        plane,
        cuts.map((cut) => cut.solid),
      ),
    [ground, plane, cuts],
  );
  const frame = useMemo((): Frame => {
    const [[left, right], [bottom, top]] = [rangeAlong(outline, plane.right), rangeAlong(outline, plane.up)];
    return { x: [left - MARGIN, right + MARGIN], y: [bottom - MARGIN, top + MARGIN] };
  }, [outline, plane.right.x, plane.right.y]);

  const legible = useMemo(
    () =>
      STOPE_WIDTH / (median(solids, ({ box }) => Math.max(box.max.x - box.min.x, box.max.y - box.min.y)) ?? Infinity),
    [solids],
  );

  const trace = [-1e5, 1e5].map((far) => {
    const along = plane.normal.clone().cross(other.normal).multiplyScalar(far);
    return project(plane, along.addScaledVector(other.normal, other.offset).toArray());
  });
  const block = hover && tiles.find((tile) => holds(tile.corners, hover))?.block;
  const world =
    hover &&
    new Vector3(...origin)
      .addScaledVector(plane.right, hover[0])
      .addScaledVector(plane.up, hover[1])
      .addScaledVector(plane.normal, plane.offset);
  const readout = world && (
    <p class="corner readout">
      {typeof block === "number" ? <b>{shading.classes.format(item(shading.values, block))}</b> : "No block"}
      <span>
        {" "}
        {tenths(world.x)} E, {tenths(world.y)} N, {tenths(world.z)} m
      </span>
    </p>
  );

  const isElsewhere = ({ solid }: StopeCut) => level && solid.level !== level.index;
  const own = cuts.filter((cut) => !isElsewhere(cut));
  const mined = cuts
    .filter((cut) => !cut.isMissed)
    .map((cut) => cut.path)
    .join("");
  const labels = [
    ...own.filter((cut) => cut.solid === chosen),
    ...site.labels,
    ...own.filter((cut) => cut.solid !== chosen),
  ];
  const missed: Swatch[] = own.some((cut) => cut.isMissed)
    ? [{ name: "Stope off the cut", colour: INK, shape: "dashes" }]
    : [];

  return (
    <>
      <p class="note where">{caption}</p>
      <Sheet
        name={name}
        frame={frame}
        grid={[axisOf(plane.right, origin), axisOf(plane.up, origin) as Axis]}
        labels={labels}
        focus={project(plane, through.toArray())}
        legible={level ? 0 : legible}
        overlay={
          <>
            {children}
            {readout}
          </>
        }
        onHover={setHover}
      >
        {rock}
        {shading.inStopes && <path fill={shading.inStopes} d={mined} />}
        {site.paths}
        <path class="drift" d={drifts} />
        <path class="trace" d={`M${trace.flat().join(" ")}`} />
        <path
          class="elsewhere"
          d={cuts
            .filter(isElsewhere)
            .map((cut) => cut.path)
            .join("")}
        />
        {own.map(({ solid, path, isMissed }) => (
          <path
            key={solid.id}
            class={`stope ${isMissed ? "missed" : ""} ${solid === chosen ? "chosen" : ""}`}
            d={path}
            onClick={() => onChoose(solid)}
          >
            <title>{solid.id}</title>
          </path>
        ))}
        <path class="raise" d={own.map((cut) => cut.raise).join("")} />
      </Sheet>
      <div class="under">
        {!shading.swatches && <Legend classes={shading.classes} />}
        <Swatches swatches={[...(shading.swatches ?? []), ...missed, ...site.swatches]} />
      </div>
    </>
  );
}

/** On a plan, the drifts at the floors of the stopes that it cuts. */
function driftsNear({ drifts }: Ground, plane: Plane, cut: Solid[]): string {
  if (plane.normal.z === 0) return "";
  const floors = [plane.offset, ...new Set(cut.map((solid) => solid.raise[0][2]))];
  return drifts
    .filter(([from]) => floors.some((floor) => Math.abs(floor - from[2]) < 2))
    .map((ends) => `M${ends.flatMap((end) => project(plane, end)).join(" ")}`)
    .join("");
}

/** The world coordinate that runs along a direction, if one does. */
export function axisOf(direction: Vector3, origin: Triple): Axis | null {
  const axis = direction.toArray().findIndex((part) => Math.abs(part) > 1 - 1e-9);
  return axis < 0
    ? null
    : { zero: item(origin, axis), sign: Math.sign(direction.getComponent(axis)), unit: item(["E", "N", "m"], axis) };
}
