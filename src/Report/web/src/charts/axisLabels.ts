import { clamp } from "../data/math";
import { FONT_SIZE, overlaps, type Rectangle, shorten, textWidth } from "../parts/text";

/** The height of a row of labels, in pixels. */
export const ROW_HEIGHT = 18;

/** The space between two labels, in pixels. */
const GAP = 6;

/** No label is shortened to fewer pixels than this, or it could not be read. Some labels are left out instead. */
const MIN_LABEL_WIDTH = 80;

export interface AxisLabel extends Rectangle {
  text: string;
  /** The position of its tick. It differs from `x` near an end of the axis, where a label moves inward to fit. */
  tickX: number;
}

/**
 * Places labels for the ticks of a horizontal axis, so that none overlap. A label takes the first row that has room
 * for it, and is left out if none has. Its `y` is measured down from the first row.
 */
export function placeAxisLabels(
  ticks: { x: number; text: string }[],
  axisWidth: number,
  rowCount: number,
): AxisLabel[] {
  const labelsPerRow = Math.ceil(ticks.length / rowCount);
  const maxWidth = Math.max(MIN_LABEL_WIDTH, axisWidth / labelsPerRow - 4 * GAP);
  const labels: AxisLabel[] = [];
  for (const tick of ticks) {
    const text = shorten(tick.text, FONT_SIZE, maxWidth);
    const width = textWidth(text, FONT_SIZE) + GAP;
    const x = clamp(tick.x, width / 2, axisWidth - width / 2);
    const places = Array.from({ length: rowCount }, (_, row) => ({
      x,
      y: row * ROW_HEIGHT,
      width,
      height: ROW_HEIGHT,
    }));
    const freePlace = places.find((place) => !labels.some((label) => overlaps(label, place)));
    if (freePlace) labels.push({ ...freePlace, text, tickX: tick.x });
  }
  return labels;
}
