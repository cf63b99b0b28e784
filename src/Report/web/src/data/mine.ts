import { type Blocks, findBlocks, unpackBlocks } from "./blocks";
import { item } from "./item";
import { createMesh, type TriangleMesh } from "./mesh";
import { selectPoints } from "./points";
import { type Site, unpackSite } from "./site";
import type { LayoutData, Metal, Section, Stope } from "./types";
import { unpack, unpackTriples } from "./unpack";

/** A section through a stope, with its samples of the strength factor. */
export interface SampledSection extends Section {
  samples: Float32Array;
}

/** A stope with its mesh and its sections unpacked. */
export interface Solid extends Stope, TriangleMesh {
  sections: SampledSection[];
}

/** A layout, unpacked. Each of the last four fields has one number for each block. */
export interface Mine {
  data: LayoutData;
  solids: Solid[];
  blocks: Blocks;
  site: Site;
  minedShares: Float32Array;
  /** Why the block's ore was left, coded as `ValueFlow.left` describes. */
  unminedReasons: Float32Array;
  /** Revenue per tonne. */
  revenues: Float32Array;
  /** One array for each metal. */
  grades: Float32Array[];
}

export async function unpackMine(data: LayoutData): Promise<Mine> {
  const [blocks, solids, site] = await Promise.all([
    unpackBlocks(data.blocks),
    unpackSolids(data),
    unpackSite(data.site),
  ]);
  const minedShares = item(blocks.fields, 0);
  const grades = blocks.fields.slice(1, -1);
  const unminedReasons = item(blocks.fields, blocks.fields.length - 1);
  const revenues = minedShares.map((_, block) => revenueOf(block, data.metals, grades));
  return { data, solids, blocks, site, minedShares, unminedReasons, revenues, grades };
}

/** The centres of the blocks that are at or above the cut-off, and less than half mined. */
export function findUnminedOre({ blocks, revenues, minedShares, data }: Mine): Float32Array {
  const isUnminedOre = (block: number) => item(revenues, block) >= data.cutoff && item(minedShares, block) < 0.5;
  return selectPoints(blocks.centres, findBlocks(blocks, isUnminedOre));
}

async function unpackSolids(data: LayoutData): Promise<Solid[]> {
  const [positions, corners, samples] = await Promise.all([
    unpackTriples(data.vertices),
    unpack(data.corners),
    unpack(data.samples),
  ]);
  const readPositions = createReader(positions);
  const readCorners = createReader(corners);
  const readSamples = createReader(samples);
  return data.stopes.map((stope) => {
    const mesh = createMesh(readPositions(3 * stope.vertices), readCorners(3 * stope.triangles));
    const sections = (stope.stability?.sections ?? []).map((section) => ({
      ...section,
      samples: readSamples(section.columns * section.rows),
    }));
    return { ...stope, ...mesh, sections };
  });
}

/** Returns a function that gives the next `count` numbers each time it is called. */
function createReader(numbers: Float32Array): (count: number) => Float32Array {
  let end = 0;
  return (count) => {
    end += count;
    return numbers.subarray(end - count, end);
  };
}

function revenueOf(block: number, metals: Metal[], grades: Float32Array[]): number {
  return metals.reduce((revenue, { earns }, metal) => revenue + earns * item(item(grades, metal), block), 0);
}
