import { ticks } from "d3-array";
import { plain } from "../data/format";
import { type Place, textWidth, withoutOverlaps } from "../parts/text";
import type { Point } from "./cutting";
import type { Axis, Label } from "./Sheet";

/** Pixels. */
const FONT_SIZE = 11;
const LINE_HEIGHT = 15;

/** Pixels that the north arrow takes in its corner, and the scale bar and buttons along the foot. */
const NORTH_ARROW = 76;
const FOOT = 44;

interface SheetTextProps {
  width: number;
  height: number;
  /** Pixels per metre. */
  scale: number;
  grid: [Axis | null, Axis];
  /** The first are kept where two would overlap. */
  labels: Label[];
  toPixel: (point: Point) => Point;
  toPlane: (pixel: Point) => Point;
}

/** A drawing's coordinate grid and its labels. No text overlaps other text, or the controls in the corners. */
export function SheetText({ width, height, scale, grid: [across, up], labels, toPixel, toPlane }: SheetTextProps) {
  const [left, top] = toPlane([0, 0]);
  const [right, bottom] = toPlane([width, height]);
  const placed = (text: string, x: number, y: number) => ({
    text,
    x,
    y,
    width: textWidth(text, FONT_SIZE) + 4,
    height: LINE_HEIGHT,
  });
  const isWhole = (place: Place) =>
    place.x >= place.width / 2 &&
    place.x + place.width / 2 <= width &&
    place.y >= place.height / 2 &&
    place.y < height - FOOT;

  const columns = across ? linesOf(across, left, right, Math.max(2, width / 160)) : [];
  const rows = linesOf(up, bottom, top, height / 90);
  const xOf = (at: number) => toPixel([at, 0])[0];
  const yOf = (at: number) => toPixel([0, at])[1];
  const beside = (text: string, x: number, y: number) => placed(text, x + 4 + textWidth(text, FONT_SIZE) / 2, y);
  const northArrow = { x: width - NORTH_ARROW / 2, y: NORTH_ARROW / 2, width: NORTH_ARROW, height: NORTH_ARROW };
  const coordinates = withoutOverlaps(
    [
      ...columns.map(({ at, text }) => beside(text, xOf(at), 9)),
      ...rows.map(({ at, text }) => beside(text, 0, yOf(at) - 8)),
    ].filter(isWhole),
    [northArrow],
  );
  const names = withoutOverlaps(
    labels
      .filter(({ text, room }) => room * scale > 6.5 * text.length)
      .map(({ at, text, kind }) => ({ ...placed(text, toPixel(at)[0], toPixel(at)[1] - 9), kind }))
      .filter(isWhole),
    [northArrow, ...coordinates],
  );

  return (
    <>
      <g class="grid">
        {columns.map(({ at }) => (
          <line x1={xOf(at)} x2={xOf(at)} y2={height} />
        ))}
        {rows.map(({ at }) => (
          <line x2={width} y1={yOf(at)} y2={yOf(at)} />
        ))}
        {coordinates.map(({ text, x, y, width }) => (
          <text x={x - width / 2 + 2} y={y + 4}>
            {text}
          </text>
        ))}
      </g>
      <g class="labels">
        {names.map(({ text, x, y, kind }) => (
          <text class={kind} x={x} y={y + 4}>
            {text}
          </text>
        ))}
      </g>
    </>
  );
}

/** About `count` round world coordinates between two places along an axis. */
const linesOf = ({ zero, sign, unit }: Axis, from: number, to: number, count: number) =>
  ticks(zero + sign * from, zero + sign * to, count).map((world) => ({
    at: sign * (world - zero),
    text: `${plain(world)} ${unit}`,
  }));
