import { Vector3 } from "three";
import type { Solid } from "../data/mine";
import type { Triple } from "../data/types";
import { dotAt, pathOf, type Plane, project } from "./cutting";
import { cutMesh, extentOf } from "./outlines";
import type { Label } from "./Sheet";

/** A stope as a drawing shows it. */
export interface StopeCut extends Label {
  solid: Solid;
  path: string;
  raise: string;
  /** True for a stope that the plane misses, and that is outlined at its own mid-height. */
  isMissed: boolean;
}

/**
 * The stopes that a plane cuts. A plan also has every other stope of its level: the one that is given, or else those
 * of the stopes that it cuts.
 */
export function cutStopes(solids: Solid[], plane: Plane, level: number | null): StopeCut[] {
  const cuts = solids.flatMap((solid) => cutOf(solid, plane, false));
  if (plane.normal.z === 0) return cuts;
  const isCut = new Set(cuts.map((cut) => cut.solid));
  const levels = new Set(level === null ? cuts.map((cut) => cut.solid.level) : [level]);
  const missed = solids
    .filter((solid) => levels.has(solid.level) && !isCut.has(solid))
    .flatMap((solid) => cutOf(solid, { ...plane, offset: (solid.box.min.z + solid.box.max.z) / 2 }, true));
  return [...missed, ...cuts];
}

function cutOf(solid: Solid, plane: Plane, isMissed: boolean): StopeCut[] {
  const lines = cutMesh(solid, plane);
  if (lines.length === 0) return [];
  const raise = raiseOn(solid.raise, plane);
  return [{ ...extentOf(lines), text: solid.id, solid, path: pathOf(lines), raise, isMissed }];
}

/** The part of a raise within a metre of the plane: a line along a section, or a dot on a plan. */
function raiseOn([bottom, top]: [Triple, Triple], plane: Plane): string {
  const [from, to] = [dotAt(bottom, 0, plane.normal) - plane.offset, dotAt(top, 0, plane.normal) - plane.offset];
  if (Math.min(from, to) > 1 || Math.max(from, to) < -1) return "";
  const shares =
    Math.abs(to - from) < 1e-6
      ? [0, 1]
      : [-1, 1].map((depth) => Math.min(1, Math.max(0, (depth - from) / (to - from))));
  return `M${shares.flatMap((share) => project(plane, new Vector3(...bottom).lerp(new Vector3(...top), share).toArray())).join(" ")}`;
}
