import { group } from "d3-array";
import { type BufferGeometry, Color, Group, Mesh, MeshLambertMaterial, type Object3D, type Ray, Vector3 } from "three";
import { blocksWhere, centresOf } from "../data/blocks";
import { CHOSEN, DRIFT, INK, ORE } from "../data/colours";
import { boxRound, type Mine, type Solid } from "../data/mine";
import { item } from "../data/unpack";
import { cloud, geometryOf, merged, rims, tubes } from "./shapes";

export interface Layers {
  stopes: boolean;
  raises: boolean;
  drifts: boolean;
  ore: boolean;
}

/** Blocks at or above the cut-off that are less than half mined. */
export function oreLeft({ blocks, revenue, mined, data }: Mine): Float32Array {
  return centresOf(
    blocks,
    blocksWhere(blocks, (block) => item(revenue, block) >= data.cutoff && item(mined, block) < 0.5),
  );
}

/** Everything of a layout that the 3D view shows, kept by level so that a filter only hides and shows. */
export class MineScene {
  readonly root = new Group();
  readonly #parts: { layer: keyof Layers; level: number; object: Object3D }[] = [];
  readonly #walls: { solids: Solid[]; geometry: BufferGeometry }[] = [];
  readonly #ore: Float32Array;
  readonly #cloud;
  readonly #chosen = new Mesh(undefined, new MeshLambertMaterial({ color: CHOSEN, flatShading: true }));

  /** The chosen stope again, faintly, through whatever hides it. */
  readonly #ghost = new Mesh(
    undefined,
    new MeshLambertMaterial({ color: CHOSEN, flatShading: true, transparent: true, opacity: 0.4, depthTest: false }),
  );

  constructor(
    private readonly mine: Mine,
    ore: Float32Array,
  ) {
    // Walls are pushed back a little, so that their rims and the chosen stope draw over them.
    const rock = new MeshLambertMaterial({
      vertexColors: true,
      flatShading: true,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 2,
    });
    for (const [level, solids] of group(mine.solids, (solid) => solid.level)) {
      const geometry = merged(solids);
      const drifts = mine.data.drifts.filter((drift) => drift.level === level).map((drift) => drift.ends);
      this.#walls.push({ solids, geometry });
      this.#parts.push(
        { layer: "stopes", level, object: new Mesh(geometry, rock).add(rims(solids)) },
        {
          layer: "raises",
          level,
          object: tubes(
            solids.map((solid) => solid.raise),
            0.8,
            INK,
          ),
        },
        { layer: "drifts", level, object: tubes(drifts, 2, DRIFT) },
      );
    }

    // From the bottom up, so that one level's ore is one run of points.
    const heights = Array.from({ length: ore.length / 3 }, (_, i) => 3 * i).sort(
      (a, b) => item(ore, a + 2) - item(ore, b + 2),
    );
    this.#ore = ore.map((_, i) => item(ore, item(heights, Math.floor(i / 3)) + (i % 3)));
    this.#cloud = cloud(this.#ore, ORE);
    this.root.add(this.#cloud, this.#chosen.add(this.#ghost), ...this.#parts.map((part) => part.object));
  }

  paint(colourOf: (solid: Solid) => string) {
    for (const { solids, geometry } of this.#walls) {
      const colours = geometry.getAttribute("color");
      let vertex = 0;
      for (const solid of solids) {
        const { r, g, b } = new Color(colourOf(solid));
        for (let own = 0; own < solid.vertices; own++) colours.setXYZ(vertex++, r, g, b);
      }
      colours.needsUpdate = true;
    }
  }

  /** Shows some layers of one level, or of all. */
  show(layers: Layers, level: number | null) {
    for (const part of this.#parts)
      part.object.visible = layers[part.layer] && (level === null || part.level === level);
    const box = boxRound(this.mine.solids.filter((solid) => solid.level === level));
    const below = (z: number) => this.#ore.reduce((count, number, i) => count + Number(i % 3 === 2 && number < z), 0);
    const [first, end] = level === null ? [0, Infinity] : [below(box.min.z), below(box.max.z)];
    this.#cloud.geometry.setDrawRange(first, end - first);
    this.#cloud.visible = layers.ore;
  }

  choose(solid: Solid | null) {
    this.#chosen.geometry.dispose();
    this.#chosen.visible = solid !== null;
    if (solid) this.#chosen.geometry = this.#ghost.geometry = geometryOf(solid.positions, solid.corners);
  }
}

/** The first solid that a ray meets. */
export function firstHit(ray: Ray, solids: Solid[]): Solid | null {
  const [a, b, c, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
  let nearest: { solid: Solid | null; distance: number } = { solid: null, distance: Infinity };
  for (const solid of solids.filter(({ box }) => ray.intersectsBox(box))) {
    const load = (vertex: Vector3, corner: number) =>
      vertex.fromArray(solid.positions, 3 * item(solid.corners, corner));
    for (let corner = 0; corner < solid.corners.length; corner += 3) {
      const distance = ray
        .intersectTriangle(load(a, corner), load(b, corner + 1), load(c, corner + 2), true, hit)
        ?.distanceTo(ray.origin);
      if (distance !== undefined && distance < nearest.distance) nearest = { solid, distance };
    }
  }
  return nearest.solid;
}
