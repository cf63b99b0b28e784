// Reads a section's samples of the strength factor. A sample is 0 where the rock fails in tension. Otherwise it is
// 1 + ⌊STEPS_PER_UNIT × factor⌋, up to MAX_SAMPLE. The C# that writes them, in src/Stability, has the same constants.
import { contours } from "d3-contour";
import type { ColourScale } from "../data/colours";
import { hundredths, plain } from "../data/format";
import { item } from "../data/item";
import { clamp } from "../data/math";
import type { SampledSection } from "../data/mine";
import { type Point, polygonsPath } from "../slices/polygons";

const STEPS_PER_UNIT = 50;
const MAX_SAMPLE = 255;

/** The lowest class is tension. The pictures of the `section` command have the same colours. */
export const STRENGTH_SCALE: ColourScale = {
  title: "Strength factor",
  breaks: [0, 0.5, 1, 1.5, 2, 3],
  colours: ["#4b2a85", "#c23b2b", "#ee8f4f", "#f6e3a1", "#b4d2c0", "#cfe0dd", "#e9eef0"],
  format: plain,
  lowestName: "tension",
};

/** An SVG path for each class of the scale. Each covers the higher classes too, so they are painted in order. */
export function traceBands(section: SampledSection): string[] {
  const samples = Array.from(section.samples);
  const wholeSection = traceRegion(section, samples, -1);

  // Tension is a state and not a low factor, so its edge is traced on 0 and 1, and falls midway between samples.
  const notInTension = samples.map((sample) => Math.min(1, sample));
  const bands = STRENGTH_SCALE.breaks.map((factor) =>
    traceRegion(section, factor > 0 ? samples : notInTension, 0.5 + STEPS_PER_UNIT * factor),
  );
  return [wholeSection, ...bands];
}

/** The SVG path of the region where some values on a section's grid are at least a threshold. */
function traceRegion({ columns, rows, min, cell }: SampledSection, values: number[], threshold: number): string {
  // d3 puts sample i at i + 0.5, and traces half a cell beyond the outer samples. That border is trimmed off.
  const toMetres = (position: number[]): Point => [
    min[0] + cell * clamp(item(position, 0) - 0.5, 0, columns - 1),
    min[1] + cell * clamp(item(position, 1) - 0.5, 0, rows - 1),
  ];
  const rings = contours().size([columns, rows]).contour(values, threshold).coordinates.flat();
  return polygonsPath(rings.map((ring) => ring.map(toMetres)));
}

/** The strength factor of the sample nearest to a point, as text. It is null outside the section. */
export function describeFactorAt({ samples, columns, rows, min, cell }: SampledSection, [x, y]: Point): string | null {
  const column = Math.round((x - min[0]) / cell);
  const row = Math.round((y - min[1]) / cell);
  if (column < 0 || row < 0 || column >= columns || row >= rows) return null;
  const sample = item(samples, row * columns + column);
  if (sample === 0) return "Tension";
  if (sample === MAX_SAMPLE) return "Over 5";
  return hundredths((sample - 1) / STEPS_PER_UNIT);
}
