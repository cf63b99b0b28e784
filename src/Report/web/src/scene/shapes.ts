import {
  type Box3,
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
import type { Solid } from "../data/mine";
import type { Triple } from "../data/types";
import { item } from "../data/unpack";

export function geometryOf(positions: Float32Array, corners?: Uint32Array): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
  return corners ? geometry.setIndex(new BufferAttribute(corners, 1)) : geometry;
}

/** Many solids as one geometry, which draws far faster than one each. Their vertices keep their order. */
export function merged(solids: Solid[]): BufferGeometry {
  const positions = new Float32Array(solids.reduce((sum, solid) => sum + solid.positions.length, 0));
  const corners = new Uint32Array(solids.reduce((sum, solid) => sum + solid.corners.length, 0));
  let [vertex, corner] = [0, 0];
  for (const solid of solids) {
    positions.set(solid.positions, 3 * vertex);
    for (const own of solid.corners) corners[corner++] = vertex + own;
    vertex += solid.vertices;
  }
  return geometryOf(positions, corners).setAttribute(
    "color",
    new BufferAttribute(new Float32Array(positions.length), 3),
  );
}

/** The lines where walls meet the floor and the roof, which set each stope off from those behind it. */
export function rims(solids: Solid[]): LineSegments {
  const ends: number[] = [];
  for (const { positions, corners, box } of solids) {
    const vertexOf = (triangle: number, corner: number) => 3 * item(corners, triangle + (corner % 3));
    for (let triangle = 0; triangle < corners.length; triangle += 3) {
      for (let corner = 0; corner < 3; corner++) {
        const [from, to] = [vertexOf(triangle, corner), vertexOf(triangle, corner + 1)];
        const z = positions[from + 2];
        if (
          (z === box.min.z || z === box.max.z) &&
          z === positions[to + 2] &&
          z !== positions[vertexOf(triangle, corner + 2) + 2]
        )
          ends.push(...positions.subarray(from, from + 3), ...positions.subarray(to, to + 3));
      }
    }
  }
  return new LineSegments(
    geometryOf(new Float32Array(ends)),
    new LineBasicMaterial({ color: INK, transparent: true, opacity: 0.45 }),
  );
}

/** Round openings between pairs of points, carried a radius past each end so that a raise shows above its roof. */
export function tubes(lines: [Triple, Triple][], radius: number, color: string): InstancedMesh {
  const mesh = new InstancedMesh(
    new CylinderGeometry(radius, radius, 1, 8),
    new MeshLambertMaterial({ color }),
    lines.length,
  );
  lines.forEach(([start, end], i) => {
    const along = new Vector3(...end).sub(new Vector3(...start));
    const turn = new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), along.clone().normalize());
    const middle = new Vector3(...start).addScaledVector(along, 0.5);
    mesh.setMatrixAt(i, new Matrix4().compose(middle, turn, new Vector3(1, along.length() + 2 * radius, 1)));
  });
  return mesh;
}

/** A faint dot at each point: a cloud that shows where rock lies without hiding what is in it. */
export function cloud(points: Float32Array, color: string): Points {
  const opacity = Math.min(0.55, Math.max(0.12, 45 / Math.sqrt(points.length / 3)));
  return new Points(
    geometryOf(points),
    new PointsMaterial({ color, size: 2, transparent: true, opacity, depthWrite: false }),
  );
}

/** Some blocks as solid boxes, in the order given. */
export function boxes(blocks: Blocks, chosen: number[], colourOf: (block: number) => string): InstancedMesh {
  const mesh = new InstancedMesh(new BoxGeometry(), new MeshLambertMaterial(), chosen.length);
  const [matrix, vector, colour] = [new Matrix4(), new Vector3(), new Color()];
  chosen.forEach((block, i) => {
    matrix
      .copy(blocks.axes)
      .scale(vector.fromArray(blocks.sizes, 3 * block))
      .setPosition(vector.fromArray(blocks.centres, 3 * block));
    mesh.setMatrixAt(i, matrix);
    mesh.setColorAt(i, colour.set(colourOf(block)));
  });
  mesh.frustumCulled = false;
  return mesh;
}

export function cornersOf({ min, max }: Box3): number[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) => [
    (corner & 1 ? max : min).x,
    (corner & 2 ? max : min).y,
    (corner & 4 ? max : min).z,
  ]);
}
