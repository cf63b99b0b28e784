// The data that a page is given, as JSON. The C# records in src/Report write it, so a field is renamed in both or in
// neither. Lengths are metres, and positions are east, north and up from the page's origin.

export type Triple = [number, number, number];

/**
 * A compressed list of numbers. Each is rounded to a whole multiple of `step`. The differences between successive
 * multiples are written as zigzag varints, then deflated, then encoded in base 64.
 */
export interface Packed {
  step: number;
  data: string;
}

export interface PackedMesh {
  /** East, north and up of each vertex. */
  vertices: Packed[];
  /** Three indices into the vertices for each triangle. */
  corners: Packed;
}

export interface SiteData {
  zones: { name: string; standoff: number; keepInside: boolean; mesh: PackedMesh }[];
  ground: PackedMesh | null;
  /** The minimum depth of a stope below the ground. */
  cover: number;
  /** Which zones are drawn with less detail than they have. */
  notes: string[];
}

/** The block model. Its centres and sizes are along its own axes, from its own origin. */
export interface PackedBlocks {
  origin: Triple;
  axes: [Triple, Triple, Triple];
  centres: Packed[];
  /** Three columns, with one number for each block or one for all the blocks. */
  sizes: Packed[];
  /** Each field has one number for each block. */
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
  /** The metal in a tonne at a grade of 1, in `per`. */
  content: number;
}

/** Percentiles of value over the grade realisations, and the share of the realisations that lose money. */
export interface Spread {
  p10: number;
  p50: number;
  p90: number;
  lossChance: number;
}

export interface Graded {
  tonnes: number;
  /** One for each metal. */
  grades: number[];
}

/** Rock as it is designed, or as it reaches the mill. */
export interface Rock extends Graded {
  volume: number | null;
  value: number;
  dilution: number | null;
  spread: Spread | null;
}

/** The rock of a stope, a level or a mine. */
export interface Figures extends Rock {
  stopes: number;
  volume: number;
  /** The volume that lies in no block of the model. */
  unknownVolume: number;
  /** The largest relative optimality gap of a stope's shape, or null if it has no bound. */
  gap: number | null;
  diluted: Rock | null;
  /** The largest ratio of a stability measure to its limit. JSON has no infinite number, so that one is text. */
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

/**
 * A vertical section through a stope, in metres across and up from the stope's centre. The strength factor is sampled
 * on a grid that starts at `min`, with a spacing of `cell`, row by row upward.
 */
export interface Section {
  zone: { tensionArea: number; failedArea: number; failedDepth: number; unbounded: boolean };
  /** The stope's outline, as x, y, x, y and so on. */
  outline: number[];
  min: [number, number];
  cell: number;
  columns: number;
  rows: number;
}

export interface StopeStability {
  strike: number;
  depth: number | null;
  /** The limit on the depth of failed rock. */
  allowedDepth: number | null;
  faces: Face[];
  /** Across strike and along it, or none. */
  sections: Section[];
}

export interface Stope {
  id: string;
  /** An index into the levels. */
  level: number;
  /** Its bottom and its top. */
  raise: [Triple, Triple];
  figures: Figures;
  /** How many of the layout's vertices and triangles are this stope's. */
  vertices: number;
  triangles: number;
  stability: StopeStability | null;
}

export interface Level {
  name: string;
  /** Its values are after the cost of its drifts. */
  figures: Figures;
  driftLength: number;
  driftCost: number;
}

export interface GradeTonnagePoint {
  cutoff: number;
  tonnes: number;
  grade: number;
}

/** The value of all the ore, and the losses that reduce it to the layout's value. */
export interface ValueFlow {
  ore: number;
  /** The ore that no stope takes, by reason. A block's reason is 1 + its place in this list, or 0 for none. */
  left: { reason: string; name: string; value: number }[];
  dilution: number;
  /** One entry for each kind of cost that is charged on a stope. Its name is a plural label, such as "Raises". */
  stopeCosts: { name: string; value: number }[];
  drifts: number;
}

/** What was run, and with which inputs. */
export interface Run {
  title: string;
  version: string;
  facts: { name: string; text: string }[];
  project: string;
  warnings: string[];
}

interface Page {
  run: Run;
  /** In world coordinates. */
  origin: Triple;
  metals: Metal[];
  blocks: PackedBlocks;
  site: SiteData;
}

/** The blocks' fields are the share mined, each metal's grade, and the main reason why the block's ore is left. */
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
  /** The revenue per tonne from which rock is ore. */
  cutoff: number;
  flow: ValueFlow;
  curves: { model: GradeTonnagePoint[]; stopes: GradeTonnagePoint[] }[];
  categories: { column: string; label: string; designed: Graded; diluted: Graded | null }[];
  whyEmpty: string | null;
  /** True if the time limit ended the search. */
  cutShort: boolean;
  /** The value that was given up to keep within the stability limits. */
  stabilityCost: number | null;
}

export interface StudyCase {
  name: string;
  /** The value of each varied key, as it was typed. */
  settings: string[];
  figures: Figures;
  whyEmpty: string | null;
}

/** The blocks' one field is the share mined, averaged over the cases. It is 1 only where every case mines all of it. */
export interface StudyData extends Page {
  kind: "study";
  /** The project keys that the study varies. */
  keys: string[];
  cases: StudyCase[];
}
