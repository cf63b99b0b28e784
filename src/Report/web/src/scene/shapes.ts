// Builds three.js objects from the report's data.
import { sum } from "d3-array";
import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  Color,
  CylinderGeometry,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  MeshLambertMaterial,
  Points,
  PointsMaterial,
  Quaternion,
  Vector3,
} from "three";
import type { Blocks } from "../data/blocks";
import { INK } from "../data/colours";
import { item } from "../data/item";
import { clamp } from "../data/math";
import type { Solid } from "../data/mine";
import type { Triple } from "../data/types";

const RIM_OPACITY = 0.45;

/** A tube is only a few pixels wide, so this many sides look round. */
const TUBE_SIDES = 8;

/** A cloud's opacity is `factor` over the square root of its number of points, from `min` to `max`. Chosen by eye. */
const CLOUD_OPACITY = { factor: 45, min: 0.12, max: 0.55 };

export function createGeometry(positions: Float32Array, corners?: Uint32Array): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
  if (corners) geometry.setIndex(new BufferAttribute(corners, 1));
  return geometry;
}

/** Joins solids into one geometry, which is drawn far faster than many. The vertices keep their order. */
export function mergeSolids(solids: Solid[]): BufferGeometry {
  const positions = new Float32Array(sum(solids, (solid) => solid.positions.length));
  const corners = new Uint32Array(sum(solids, (solid) => solid.corners.length));
  let firstVertex = 0;
  let corner = 0;
  for (const solid of solids) {
    positions.set(solid.positions, 3 * firstVertex);
    for (const vertex of solid.corners) corners[corner++] = firstVertex + vertex;
    firstVertex += solid.vertices;
  }
  const colours = new BufferAttribute(new Float32Array(positions.length), 3);
  return createGeometry(positions, corners).setAttribute("color", colours);
}

/** The lines where the walls meet the floors and the roofs. They set each stope apart from those behind it. */
export function createRims(solids: Solid[]): LineSegments {
  const ends: number[] = [];
  for (const solid of solids) addRimEdges(solid, ends);
  const material = new LineBasicMaterial({ color: INK, transparent: true, opacity: RIM_OPACITY });
  return new LineSegments(createGeometry(new Float32Array(ends)), material);
}

/** Adds the two ends of each edge that lies in the floor or the roof while the rest of its triangle does not. */
function addRimEdges({ positions, corners, box }: Solid, ends: number[]) {
  for (let first = 0; first < corners.length; first += 3) {
    for (let side = 0; side < 3; side++) {
      const from = 3 * item(corners, first + side);
      const to = 3 * item(corners, first + ((side + 1) % 3));
      const opposite = 3 * item(corners, first + ((side + 2) % 3));
      const z = positions[from + 2];
      const isInFloorOrRoof = (z === box.min.z || z === box.max.z) && z === positions[to + 2];
      if (isInFloorOrRoof && z !== positions[opposite + 2]) {
        ends.push(...positions.subarray(from, from + 3), ...positions.subarray(to, to + 3));
      }
    }
  }
}

/** A cylinder along each line. It extends one radius past each end, so that a raise shows above its stope's roof. */
export function createTubes(lines: [Triple, Triple][], radius: number, color: string): InstancedMesh {
  const geometry = new CylinderGeometry(radius, radius, 1, TUBE_SIDES);
  const geometryAxis = new Vector3(0, 1, 0);
  const mesh = new InstancedMesh(geometry, new MeshLambertMaterial({ color }), lines.length);
  lines.forEach(([start, end], i) => {
    const axis = new Vector3(...end).sub(new Vector3(...start));
    const centre = new Vector3(...start).addScaledVector(axis, 0.5);
    const rotation = new Quaternion().setFromUnitVectors(geometryAxis, axis.clone().normalize());
    const scale = new Vector3(1, axis.length() + 2 * radius, 1);
    mesh.setMatrixAt(i, new Matrix4().compose(centre, rotation, scale));
  });
  return mesh;
}

/** A faint dot at each point. This shows where rock lies without hiding the stopes in it. */
export function createPointCloud(points: Float32Array, color: string): Points {
  const opacity = clamp(CLOUD_OPACITY.factor / Math.sqrt(points.length / 3), CLOUD_OPACITY.min, CLOUD_OPACITY.max);
  const material = new PointsMaterial({ color, size: 2, transparent: true, opacity, depthWrite: false });
  return new Points(createGeometry(points), material);
}

/** Solid boxes for the blocks at some indices, in the order given. */
export function createBoxes(blocks: Blocks, indices: number[], colourOf: (block: number) => string): InstancedMesh {
  const mesh = new InstancedMesh(new BoxGeometry(), new MeshLambertMaterial(), indices.length);
  const matrix = new Matrix4();
  const size = new Vector3();
  const centre = new Vector3();
  const colour = new Color();
  indices.forEach((block, i) => {
    size.fromArray(blocks.sizes, 3 * block);
    centre.fromArray(blocks.centres, 3 * block);
    mesh.setMatrixAt(i, matrix.copy(blocks.axes).scale(size).setPosition(centre));
    mesh.setColorAt(i, colour.set(colourOf(block)));
  });
  mesh.frustumCulled = false;
  return mesh;
}
