import { Vector3 } from "three";
import { item } from "../data/item";
import { toRadians } from "../data/math";
import { dotAt } from "../data/points";
import type { Triple } from "../data/types";
import type { Point } from "./polygons";

/** The points p with p · normal = offset. `right` and `up` are the directions in it that run so on the screen. */
export interface Plane {
  right: Vector3;
  up: Vector3;
  normal: Vector3;
  offset: number;
}

/** How a distance along a direction gives a world coordinate: `zero + sign × distance`. */
export interface WorldAxis {
  zero: number;
  sign: number;
  /** What is written after the coordinate. */
  suffix: string;
}

/**
 * Cuts are made this many metres past a plane. A plane along the blocks' faces then shows one layer of blocks, and a
 * plane at a stope's floor shows that stope.
 */
export const CUT_OFFSET = 0.013;

const AXIS_SUFFIXES = ["E", "N", "m"];

/** A unit vector lies along an axis if its component is this near to ±1. It allows for the rounding of sines. */
const AXIS_TOLERANCE = 1e-9;

/** A horizontal plane seen from above. North is up, unless `isNorthRight` puts it to the right. */
export function horizontalPlane(elevation: number, isNorthRight: boolean): Plane {
  const right = isNorthRight ? new Vector3(0, 1, 0) : new Vector3(1, 0, 0);
  const normal = new Vector3(0, 0, 1);
  return { right, up: normal.clone().cross(right), normal, offset: elevation };
}

/** A vertical plane seen looking toward a compass bearing. Its offset grows in that direction. */
export function verticalPlane(bearing: number, offset: number): Plane {
  const sin = Math.sin(toRadians(bearing));
  const cos = Math.cos(toRadians(bearing));
  return { right: new Vector3(cos, -sin, 0), up: new Vector3(0, 0, 1), normal: new Vector3(sin, cos, 0), offset };
}

export const isVertical = (plane: Plane) => plane.normal.z === 0;

/** The coordinates in a plane of a point, or of the point of a list whose x is at index `start`. */
export function project(plane: Plane, points: ArrayLike<number>, start = 0): Point {
  return [dotAt(points, start, plane.right), dotAt(points, start, plane.up)];
}

/** The point of a plane that is nearest to a point. */
export function nearestPointOn({ normal, offset }: Plane, point: Vector3): Vector3 {
  return point.clone().addScaledVector(normal, offset - point.dot(normal));
}

/** The world axis that runs along a direction, if one does. */
export function worldAxisAlong(direction: Vector3, origin: Triple): WorldAxis | null {
  const axis = direction.toArray().findIndex((component) => Math.abs(component) > 1 - AXIS_TOLERANCE);
  if (axis < 0) return null;
  return { zero: item(origin, axis), sign: Math.sign(direction.getComponent(axis)), suffix: item(AXIS_SUFFIXES, axis) };
}

export const toWorld = ({ zero, sign }: WorldAxis, distance: number) => zero + sign * distance;
