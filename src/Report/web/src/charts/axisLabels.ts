import { overlap, type Place, shortened, textWidth } from "../parts/text";

/** Pixels. */
export const LABEL_SIZE = 11;
export const ROW_HEIGHT = 18;
const GAP = 6;

/** Pixels. No label is shortened to less than this; some are left out instead. */
const LEAST_ROOM = 80;

export interface AxisLabel extends Place {
  text: string;
  /** Where its mark is. A label near an end of the axis moves inward, to stay whole. */
  tick: number;
}

/**
 * Labels for marks along an axis, none of which overlap. A label takes the first row that has room for it, and is
 * left out where none has. Its `y` is measured down from the first row.
 */
export function axisLabels(marks: { x: number; text: string }[], axisWidth: number, rows: number): AxisLabel[] {
  const room = Math.max(LEAST_ROOM, axisWidth / Math.ceil(marks.length / rows) - 4 * GAP);
  const kept: AxisLabel[] = [];
  for (const mark of marks) {
    const text = shortened(mark.text, LABEL_SIZE, room);
    const width = textWidth(text, LABEL_SIZE) + GAP;
    const x = Math.min(axisWidth - width / 2, Math.max(width / 2, mark.x));
    const places = Array.from({ length: rows }, (_, row) => ({ x, y: row * ROW_HEIGHT, width, height: ROW_HEIGHT }));
    const free = places.find((place) => !kept.some((label) => overlap(label, place)));
    if (free) kept.push({ ...free, text, tick: mark.x });
  }
  return kept;
}
