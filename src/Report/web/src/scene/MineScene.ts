import { group, range } from "d3-array";
import { Box3, type BufferGeometry, Color, Group, Mesh, MeshLambertMaterial, type Object3D, type Points } from "three";
import { CHOSEN, DRIFT, INK, ORE } from "../data/colours";
import { item } from "../data/item";
import { findUnminedOre, type Mine, type Solid } from "../data/mine";
import { selectPoints } from "../data/points";
import { createGeometry, createPointCloud, createRims, createTubes, mergeSolids } from "./shapes";

/** Whether each layer is shown. */
export type Layers = Record<"stopes" | "raises" | "drifts" | "ore", boolean>;

/** The radii at which raises and drifts are drawn, in metres. They are symbols, and not the openings' true sizes. */
const RAISE_RADIUS = 0.8;
const DRIFT_RADIUS = 2;

/** The opacity of the chosen stope where something is in front of it. */
const SEE_THROUGH_OPACITY = 0.4;

/** The objects of a layout's 3D view. Each level has its own, so that choosing a level only hides and shows them. */
export class MineScene {
  readonly root = new Group();
  readonly #solids: Solid[];
  readonly #levelObjects: { layer: keyof Layers; level: number; object: Object3D }[] = [];
  readonly #levelGeometries: { solids: Solid[]; geometry: BufferGeometry }[] = [];

  /** The centres of the unmined ore, from the bottom up, so that each level's are consecutive. */
  readonly #orePoints: Float32Array;
  readonly #oreCloud: Points;

  readonly #chosenMesh = new Mesh(undefined, new MeshLambertMaterial({ color: CHOSEN, flatShading: true }));

  /** A faint copy of the chosen stope, which is drawn through whatever hides it. */
  readonly #seeThroughMesh = new Mesh(
    undefined,
    new MeshLambertMaterial({
      color: CHOSEN,
      flatShading: true,
      transparent: true,
      opacity: SEE_THROUGH_OPACITY,
      depthTest: false,
    }),
  );

  constructor(mine: Mine) {
    this.#solids = mine.solids;
    this.#createLevels(mine);
    this.#orePoints = sortByElevation(findUnminedOre(mine));
    this.#oreCloud = createPointCloud(this.#orePoints, ORE);
    this.#chosenMesh.add(this.#seeThroughMesh);
    this.root.add(this.#oreCloud, this.#chosenMesh, ...this.#levelObjects.map(({ object }) => object));
  }

  /** Sets the colour of every stope. */
  paint(colourOf: (solid: Solid) => string) {
    for (const { solids, geometry } of this.#levelGeometries) {
      const colours = geometry.getAttribute("color");
      let vertex = 0;
      for (const solid of solids) {
        const { r, g, b } = new Color(colourOf(solid));
        for (let i = 0; i < solid.vertices; i++) colours.setXYZ(vertex++, r, g, b);
      }
      colours.needsUpdate = true;
    }
  }

  /** Shows some layers of one level, or of all levels if `level` is null. */
  show(layers: Layers, level: number | null) {
    for (const entry of this.#levelObjects) {
      entry.object.visible = layers[entry.layer] && (level === null || entry.level === level);
    }
    this.#oreCloud.visible = layers.ore;
    if (level === null) this.#oreCloud.geometry.setDrawRange(0, Infinity);
    else this.#limitOreToLevel(level);
  }

  highlight(solid: Solid | null) {
    this.#chosenMesh.geometry.dispose();
    this.#chosenMesh.visible = solid !== null;
    if (!solid) return;
    const geometry = createGeometry(solid.positions, solid.corners);
    this.#chosenMesh.geometry = geometry;
    this.#seeThroughMesh.geometry = geometry;
  }

  #createLevels(mine: Mine) {
    // The polygon offset moves the stopes back a little, so that their rims and the chosen stope are drawn over them.
    const material = new MeshLambertMaterial({
      vertexColors: true,
      flatShading: true,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 2,
    });
    for (const [level, solids] of group(mine.solids, (solid) => solid.level)) {
      const geometry = mergeSolids(solids);
      const raises = solids.map((solid) => solid.raise);
      const drifts = mine.data.drifts.filter((drift) => drift.level === level).map((drift) => drift.ends);
      this.#levelGeometries.push({ solids, geometry });
      this.#levelObjects.push(
        { layer: "stopes", level, object: new Mesh(geometry, material).add(createRims(solids)) },
        { layer: "raises", level, object: createTubes(raises, RAISE_RADIUS, INK) },
        { layer: "drifts", level, object: createTubes(drifts, DRIFT_RADIUS, DRIFT) },
      );
    }
  }

  /** Draws only the ore between the lowest floor and the highest roof of a level's stopes. */
  #limitOreToLevel(level: number) {
    const box = new Box3();
    for (const solid of this.#solids) {
      if (solid.level === level) box.union(solid.box);
    }
    const start = countPointsBelow(this.#orePoints, box.min.z);
    const end = countPointsBelow(this.#orePoints, box.max.z);
    this.#oreCloud.geometry.setDrawRange(start, end - start);
  }
}

function sortByElevation(points: Float32Array): Float32Array {
  const elevationOf = (index: number) => item(points, 3 * index + 2);
  const order = range(points.length / 3).sort((a, b) => elevationOf(a) - elevationOf(b));
  return selectPoints(points, order);
}

function countPointsBelow(points: Float32Array, elevation: number): number {
  let count = 0;
  for (let i = 2; i < points.length; i += 3) {
    if (item(points, i) < elevation) count++;
  }
  return count;
}
