import { contours } from "d3-contour";
import type { Classes } from "../data/colours";
import { hundredths, plain } from "../data/format";
import type { Picture } from "../data/mine";
import { item } from "../data/unpack";
import { pathOf, type Point } from "../slices/cutting";

/** A sample is 0 in tension, and otherwise 1 + ⌊STEPS × factor⌋, up to TOP. */
const STEPS = 50;
const TOP = 255;

/** The lowest class is tension. These are the colours of the `section` command's pictures. */
export const STRENGTH: Classes = {
  title: "Strength factor",
  breaks: [0, 0.5, 1, 1.5, 2, 3],
  colours: ["#4b2a85", "#c23b2b", "#ee8f4f", "#f6e3a1", "#b4d2c0", "#cfe0dd", "#e9eef0"],
  format: plain,
  lowest: "tension",
};

/** A path for each class. Each holds the classes above it too, and is painted over the one before. */
export function bandsOf({ samples, columns, rows, min, cell }: Picture): string[] {
  const tracer = contours().size([columns, rows]);
  const numbers = Array.from(samples);

  // The tracer puts sample i at i + 0.5. Its outer half cell lies beyond what was sampled.
  const place = (at: number, count: number, from: number) => from + cell * Math.min(count - 1, Math.max(0, at - 0.5));
  const above = (values: number[], least: number) =>
    pathOf(
      tracer
        .contour(values, least)
        .coordinates.flat()
        .map((ring) =>
          ring.map((at): Point => [place(item(at, 0), columns, min[0]), place(item(at, 1), rows, min[1])]),
        ),
    );
  const compressed = numbers.map((sample) => Math.min(1, sample));
  return [
    above(numbers, -1),
    ...STRENGTH.breaks.map((factor) => above(factor > 0 ? numbers : compressed, 0.5 + STEPS * factor)),
  ];
}

/** The factor at the sample nearest a point, in words; null outside the picture. */
export function factorAt({ samples, columns, rows, min, cell }: Picture, [x, y]: Point): string | null {
  const [column, row] = [Math.round((x - min[0]) / cell), Math.round((y - min[1]) / cell)];
  if (column < 0 || row < 0 || column >= columns || row >= rows) return null;
  const sample = item(samples, row * columns + column);
  return sample === 0 ? "Tension" : sample === TOP ? "Over 5" : hundredths((sample - 1) / STEPS);
}
