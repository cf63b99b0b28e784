// What a layout's page and a study's page both pass to their 3D view, plan and section.
import type { Blocks } from "./blocks";
import type { Solid } from "./mine";
import type { Site } from "./site";
import type { Triple } from "./types";

/** Everything that the views draw. A study has no solids or drifts. */
export interface ViewContent {
  /** The page's origin, in world coordinates. */
  origin: Triple;
  blocks: Blocks;
  solids: Solid[];
  drifts: [Triple, Triple][];
  site: Site;
  /** The points that a view contains when it is fitted. */
  fitPoints: Float32Array;
  /** The compass bearing of the ore's length, in degrees. */
  strike: number;
}

/** The one level that the 3D view and the plan are limited to. */
export interface ChosenLevel {
  index: number;
  name: string;
  /** The corners of its stopes' bounding boxes. */
  fitPoints: Float32Array;
}
