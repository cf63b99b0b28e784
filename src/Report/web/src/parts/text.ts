// Room for text, worked out without laying it out, so that it is the same on a screen and on paper.

/** Ems. A digit of DejaVu Sans, the widest of the usual system fonts. */
const CHARACTER_WIDTH = 0.64;

/** A generous estimate, in pixels. */
export const textWidth = (text: string, fontSize: number) => CHARACTER_WIDTH * fontSize * text.length;

/** The text, with its middle left out if it is wider than `room` pixels. */
export function shortened(text: string, fontSize: number, room: number): string {
  const most = Math.max(3, Math.floor(room / (CHARACTER_WIDTH * fontSize)));
  if (text.length <= most) return text;
  const head = Math.floor((most - 1) / 2);
  return `${text.slice(0, head)}…${text.slice(head + 1 - most)}`;
}

/** A rectangle in pixels, by its middle. */
export interface Place {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const overlap = (a: Place, b: Place) =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

/** Each label in turn, unless it would overlap one that is kept already or a place that is taken. */
export function withoutOverlaps<Label extends Place>(labels: Label[], taken: Place[] = []): Label[] {
  const kept: Label[] = [];
  for (const label of labels) {
    const collides = (other: Place) => overlap(label, other);
    if (!taken.some(collides) && !kept.some(collides)) kept.push(label);
  }
  return kept;
}
