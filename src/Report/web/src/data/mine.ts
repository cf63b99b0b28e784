import { Box3 } from "three";
import { type Blocks, unpackBlocks } from "./blocks";
import { type Site, type Triangles, unpackSite } from "./site";
import type { LayoutData, Section, Stope } from "./types";
import { item, unpack, unpackTriples } from "./unpack";

export interface Picture extends Section {
  samples: Float32Array;
}

/** A stope with its triangles and pictures. */
export interface Solid extends Stope, Triangles {
  pictures: Picture[];
}

/** A layout, unpacked. */
export interface Mine {
  data: LayoutData;
  solids: Solid[];
  blocks: Blocks;
  site: Site;
  mined: Float32Array;
  reasons: Float32Array;
  revenue: Float32Array;
  grades: Float32Array[];
}

export async function unpackMine(data: LayoutData): Promise<Mine> {
  const [blocks, positions, corners, samples, site] = await Promise.all([
    unpackBlocks(data.blocks),
    unpackTriples(data.vertices),
    unpack(data.corners),
    unpack(data.samples),
    unpackSite(data.site),
  ]);
  let [vertex, corner, sample] = [0, 0, 0];
  const solids = data.stopes.map((stope) => {
    const own = positions.subarray(vertex, (vertex += 3 * stope.vertices));
    const triangles = new Uint32Array(corners.subarray(corner, (corner += 3 * stope.triangles)));
    const pictures = (stope.stability?.sections ?? []).map((section) => ({
      ...section,
      samples: samples.subarray(sample, (sample += section.columns * section.rows)),
    }));
    return { ...stope, positions: own, corners: triangles, box: new Box3().setFromArray(own), pictures };
  });
  const mined = item(blocks.fields, 0);
  const grades = blocks.fields.slice(1, -1);
  const reasons = item(blocks.fields, blocks.fields.length - 1);
  const revenue = mined.map((_, block) =>
    data.metals.reduce((sum, { earns }, metal) => sum + earns * item(item(grades, metal), block), 0),
  );
  return { data, solids, blocks, site, mined, reasons, revenue, grades };
}

export function boxRound(solids: Solid[]): Box3 {
  return solids.reduce((box, solid) => box.union(solid.box), new Box3());
}
