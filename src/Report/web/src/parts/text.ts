// Estimates the space that text needs without laying it out, so that the result is the same on screen and on paper.

/** The size of the labels in charts, legends and drawings, in pixels, as drawings.css sets it. */
export const FONT_SIZE = 11;

/** The width of a digit of DejaVu Sans, the widest of the common system fonts, in ems. */
const CHARACTER_WIDTH = 0.64;

/** A shortened text keeps at least its first character, the ellipsis and its last character. */
const MIN_SHORTENED_LENGTH = 3;

/** A generous estimate, in pixels. */
export const textWidth = (text: string, fontSize: number) => CHARACTER_WIDTH * fontSize * text.length;

/** Replaces the middle of a text with an ellipsis, if the text is wider than `maxWidth` pixels. */
export function shorten(text: string, fontSize: number, maxWidth: number): string {
  const maxLength = Math.max(MIN_SHORTENED_LENGTH, Math.floor(maxWidth / (CHARACTER_WIDTH * fontSize)));
  if (text.length <= maxLength) return text;
  const headLength = Math.floor((maxLength - 1) / 2);
  const tailLength = maxLength - 1 - headLength;
  return `${text.slice(0, headLength)}…${text.slice(-tailLength)}`;
}

/** A rectangle in pixels. `x` and `y` are its centre. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const overlaps = (a: Rectangle, b: Rectangle) =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

/** Keeps each label in turn, unless it overlaps an obstacle or a label that is already kept. */
export function removeOverlaps<Label extends Rectangle>(labels: Label[], obstacles: Rectangle[]): Label[] {
  const kept: Label[] = [];
  for (const label of labels) {
    const collides = (other: Rectangle) => overlaps(label, other);
    if (!obstacles.some(collides) && !kept.some(collides)) kept.push(label);
  }
  return kept;
}
