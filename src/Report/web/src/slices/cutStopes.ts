import { Vector3 } from "three";
import { clamp } from "../data/math";
import type { Solid } from "../data/mine";
import { dotAt } from "../data/points";
import type { Triple } from "../data/types";
import { cutMesh } from "./cutMesh";
import type { Label } from "./DrawingLabels";
import { isVertical, type Plane, project } from "./plane";
import { boundsOf, polygonsPath, segmentPath } from "./polygons";

/** A stope as a plan or a section shows it. */
export interface StopeCut {
  solid: Solid;
  label: Label;
  outlinePath: string;
  raisePath: string;
  /** True for a stope that the plane misses. It is outlined at its own mid-height instead. */
  isMissed: boolean;
}

/** The part of a raise within this many metres of the plane is drawn. */
const RAISE_DISTANCE = 1;

/** A raise whose ends differ by fewer metres than this in their distance from the plane is parallel to it. */
const PARALLEL_TOLERANCE = 1e-6;

/** A drift is drawn on a plan if it is within this many metres of the plan, or of the floor of one of its stopes. */
const DRIFT_DISTANCE = 2;

/**
 * Cuts the stopes that a plane passes through. A plan also gets the stopes that it misses on its level. That is
 * `level` if one is given, and otherwise the level of any stope that is cut.
 */
export function cutStopes(solids: Solid[], plane: Plane, level: number | null): StopeCut[] {
  const cuts = solids.flatMap((solid) => cutStope(solid, plane, false) ?? []);
  if (isVertical(plane)) return cuts;

  const cutSolids = new Set(cuts.map((cut) => cut.solid));
  const levels = new Set(level === null ? cuts.map((cut) => cut.solid.level) : [level]);
  const missedSolids = solids.filter((solid) => levels.has(solid.level) && !cutSolids.has(solid));
  const missedCuts = missedSolids.flatMap((solid) => {
    const midHeight = (solid.box.min.z + solid.box.max.z) / 2;
    return cutStope(solid, { ...plane, offset: midHeight }, true) ?? [];
  });
  return [...missedCuts, ...cuts];
}

/** The SVG path of the drifts that a plan shows with its stopes. It is empty for a section. */
export function driftsPath(drifts: [Triple, Triple][], plane: Plane, stopeCuts: StopeCut[]): string {
  if (isVertical(plane)) return "";
  const floors = new Set(stopeCuts.map(({ solid }) => solid.raise[0][2]));
  const elevations = [plane.offset, ...floors];
  return drifts
    .filter(([start]) => elevations.some((elevation) => Math.abs(elevation - start[2]) < DRIFT_DISTANCE))
    .map(([start, end]) => segmentPath([project(plane, start), project(plane, end)]))
    .join("");
}

function cutStope(solid: Solid, plane: Plane, isMissed: boolean): StopeCut | null {
  const lines = cutMesh(solid, plane);
  if (lines.length === 0) return null;
  const { centre, width } = boundsOf(lines.flat());
  return {
    solid,
    label: { position: centre, maxWidth: width, text: solid.id },
    outlinePath: polygonsPath(lines),
    raisePath: raisePath(solid.raise, plane),
    isMissed,
  };
}

/** The SVG path of the part of a raise that is near a plane. It is a line on a section, and a dot on a plan. */
function raisePath([bottom, top]: [Triple, Triple], plane: Plane): string {
  const bottomDistance = dotAt(bottom, 0, plane.normal) - plane.offset;
  const topDistance = dotAt(top, 0, plane.normal) - plane.offset;
  if (Math.min(bottomDistance, topDistance) > RAISE_DISTANCE) return "";
  if (Math.max(bottomDistance, topDistance) < -RAISE_DISTANCE) return "";

  const change = topDistance - bottomDistance;
  const fractionAt = (distance: number) => clamp((distance - bottomDistance) / change, 0, 1);
  const isParallel = Math.abs(change) < PARALLEL_TOLERANCE;
  const fractions = isParallel ? [0, 1] : [fractionAt(-RAISE_DISTANCE), fractionAt(RAISE_DISTANCE)];
  const ends = fractions.map((fraction) => new Vector3(...bottom).lerp(new Vector3(...top), fraction));
  return segmentPath(ends.map((end) => project(plane, end.toArray())));
}
