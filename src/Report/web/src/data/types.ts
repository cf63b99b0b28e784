// What the page is given. The records in ../../Data and ../../Studies write it. Lengths are metres, and positions are
// east, north and up from the page's origin.

export type Triple = [number, number, number];

/** Whole multiples of `step`, as zigzag varint differences, deflated and in base 64. */
export interface Packed {
  step: number;
  data: string;
}

/** Boxes along three axes, about an origin of their own. Each field has one number for each box. */
export interface PackedBlocks {
  origin: Triple;
  axes: [Triple, Triple, Triple];
  centres: Packed[];
  /** One for each box, or one for all. */
  sizes: Packed[];
  fields: Packed[];
  /** How the model was thinned, if it was. */
  note: string | null;
}

export interface Metal {
  name: string;
  unit: string;
  /** The unit of contained metal; null for a revenue column. */
  per: string | null;
  /** Revenue from a tonne at a grade of 1. */
  earns: number;
}

export interface Spread {
  p10: number;
  p50: number;
  p90: number;
  lossChance: number;
}

/** The rock of a stope, a level or a mine. */
export interface Figures {
  stopes: number;
  volume: number;
  tonnes: number;
  grades: number[];
  contained: number[];
  value: number;
  dilution: number;
  unknownVolume: number;
  gap: number | null;
  spread: Spread | null;
  diluted: { tonnes: number; grades: number[]; value: number } | null;
  /** The greatest stability measure over its limit. */
  utilisation: number | "Infinity" | null;
  failedDepth: number | null;
}

/** The roof or one wall. Radii are hydraulic. */
export interface Face {
  name: string;
  dip: number;
  radius: number;
  allowedRadius: number | null;
  stabilityNumber: number | null;
  zone: string | null;
}

/** A vertical section, in metres across and up from the stope's middle, with a grid of samples from `min`, row by row upward. */
export interface Section {
  zone: { tensionArea: number; failedArea: number; failedDepth: number; unbounded: boolean };
  outline: number[];
  min: [number, number];
  cell: number;
  columns: number;
  rows: number;
}

export interface StopeStability {
  governing: "roof" | "wall" | "failed-depth" | null;
  strike: number;
  depth: number | null;
  faces: Face[];
  /** Across strike and along it, or none. */
  sections: Section[];
}

export interface Stope {
  id: string;
  /** An index into the levels. */
  level: number;
  raise: [Triple, Triple];
  figures: Figures;
  vertices: number;
  triangles: number;
  stability: StopeStability | null;
}

export interface Level {
  name: string;
  figures: Figures;
}

export interface GradeTonnagePoint {
  cutoff: number;
  tonnes: number;
  grade: number;
}

export interface ValueFlow {
  ore: number;
  pillars: number;
  elsewhere: number;
  dilution: number;
  raises: number;
  drifts: number;
}

export interface Run {
  title: string;
  version: string;
  facts: { name: string; text: string }[];
  project: string;
  warnings: string[];
}

interface Page {
  run: Run;
  origin: Triple;
  metals: Metal[];
  blocks: PackedBlocks;
}

/** The blocks' fields are the share mined, and then each metal's grade. */
export interface LayoutData extends Page {
  kind: "layout";
  mine: Figures;
  levels: Level[];
  stopes: Stope[];
  /** East, north and up of every stope's vertices in turn. */
  vertices: Packed[];
  /** Three indices into its own stope's vertices for each triangle. */
  corners: Packed;
  /** The strength-factor samples of every stope's sections in turn. */
  samples: Packed;
  drifts: { level: number; ends: [Triple, Triple] }[];
  cutoff: number;
  flow: ValueFlow;
  curves: { model: GradeTonnagePoint[]; stopes: GradeTonnagePoint[] }[];
  categories: { column: string; label: string; tonnes: number; grades: number[] }[];
  whyEmpty: string | null;
  cutShort: boolean;
  stabilityCost: number | null;
}

export interface StudyCase {
  name: string;
  /** The value of each varied key, as it was typed. */
  settings: string[];
  figures: Figures;
}

/** The blocks' one field is the share mined, averaged over the cases. */
export interface StudyData extends Page {
  kind: "study";
  keys: string[];
  cases: StudyCase[];
}
