import { ticks } from "d3-array";
import { plain } from "../data/format";
import { FONT_SIZE, type Rectangle, removeOverlaps, textWidth } from "../parts/text";
import { toWorld, type WorldAxis } from "./plane";
import type { Point } from "./polygons";
import type { Transform } from "./usePanZoom";

/** The name of something in a drawing. The text keeps its size as the drawing zooms. */
export interface Label {
  position: Point;
  text: string;
  /** The label is left out while its text would cover more metres than this. */
  maxWidth: number;
  className?: string;
}

/** The world axes that run across and up a drawing. A direction along no world axis has no grid lines. */
export interface GridAxes {
  x: WorldAxis | null;
  y: WorldAxis | null;
}

interface DrawingLabelsProps {
  transform: Transform;
  gridAxes: GridAxes;
  /** Where two overlap, the earlier is kept. */
  labels: Label[];
}

// All the constants in this file are pixels.

const LINE_HEIGHT = 15;

/** The space on each side of a text. */
const TEXT_PADDING = 2;

/** The distance from the centre of a text down to its baseline. */
const BASELINE_OFFSET = 4;

/** The width of a character of a name. Names are smaller than coordinates, and bold. */
const NAME_CHARACTER_WIDTH = 6.5;

/** The centre of a name is this far above its position, so that it clears the dot of a raise. */
const NAME_OFFSET = 9;

/** A coordinate starts this far right of its vertical line, or of the left edge. */
const COORDINATE_INDENT = 4;

/** The centre of a coordinate is this far below the top edge, or else this far above its horizontal line. */
const COORDINATE_TOP = 9;
const COORDINATE_OFFSET = 8;

/** The approximate distances between grid lines. */
const GRID_SPACING = { x: 160, y: 90 };

/** No text is placed in the north arrow's corner, or in the strip along the bottom that has the scale bar. */
const NORTH_ARROW_SIZE = 76;
const CONTROLS_HEIGHT = 44;

/** A drawing's coordinate grid and its labels. No text overlaps other text, or the controls in the corners. */
export function DrawingLabels({ transform, gridAxes, labels }: DrawingLabelsProps) {
  const { width, height, pixelsPerMetre, toPixel } = transform;
  const { verticals, horizontals } = findGridLines(gridAxes, transform);
  const isInside = (box: Rectangle) => {
    const fitsAcross = box.x >= box.width / 2 && box.x + box.width / 2 <= width;
    return fitsAcross && box.y >= box.height / 2 && box.y < height - CONTROLS_HEIGHT;
  };
  const northArrow = {
    x: width - NORTH_ARROW_SIZE / 2,
    y: NORTH_ARROW_SIZE / 2,
    width: NORTH_ARROW_SIZE,
    height: NORTH_ARROW_SIZE,
  };

  const allCoordinates = [
    ...verticals.map(({ x, text }) => placeRightOf(text, x, COORDINATE_TOP)),
    ...horizontals.map(({ y, text }) => placeRightOf(text, 0, y - COORDINATE_OFFSET)),
  ];
  const coordinates = removeOverlaps(allCoordinates.filter(isInside), [northArrow]);

  const allNames = labels
    .filter(({ text, maxWidth }) => maxWidth * pixelsPerMetre > NAME_CHARACTER_WIDTH * text.length)
    .map(({ position, text, className }) => {
      const [x, y] = toPixel(position);
      return { ...placeCentred(text, x, y - NAME_OFFSET), className };
    });
  const names = removeOverlaps(allNames.filter(isInside), [northArrow, ...coordinates]);

  return (
    <>
      <g class="grid">
        {verticals.map(({ x }) => (
          <line x1={x} x2={x} y2={height} />
        ))}
        {horizontals.map(({ y }) => (
          <line x2={width} y1={y} y2={y} />
        ))}
        {coordinates.map((box) => (
          <text x={box.x - box.width / 2 + TEXT_PADDING} y={box.y + BASELINE_OFFSET}>
            {box.text}
          </text>
        ))}
      </g>
      <g class="labels">
        {names.map((box) => (
          <text class={box.className} x={box.x} y={box.y + BASELINE_OFFSET}>
            {box.text}
          </text>
        ))}
      </g>
    </>
  );
}

function placeCentred(text: string, x: number, y: number) {
  return { text, x, y, width: textWidth(text, FONT_SIZE) + 2 * TEXT_PADDING, height: LINE_HEIGHT };
}

function placeRightOf(text: string, x: number, y: number) {
  return placeCentred(text, x + COORDINATE_INDENT + textWidth(text, FONT_SIZE) / 2, y);
}

/** The grid lines that are in sight, each with its pixel and its world coordinate. */
function findGridLines(axes: GridAxes, { width, height, toPixel, toPlane }: Transform) {
  const [left, top] = toPlane([0, 0]);
  const [right, bottom] = toPlane([width, height]);
  const xTicks = findTicks(axes.x, left, right, Math.max(2, width / GRID_SPACING.x));
  const yTicks = findTicks(axes.y, bottom, top, height / GRID_SPACING.y);
  return {
    verticals: xTicks.map(({ metres, text }) => ({ x: toPixel([metres, 0])[0], text })),
    horizontals: yTicks.map(({ metres, text }) => ({ y: toPixel([0, metres])[1], text })),
  };
}

/** About `count` round world coordinates between two positions in the plane, each with its own position. */
function findTicks(axis: WorldAxis | null, from: number, to: number, count: number) {
  if (!axis) return [];
  return ticks(toWorld(axis, from), toWorld(axis, to), count).map((coordinate) => ({
    metres: axis.sign * (coordinate - axis.zero),
    text: `${plain(coordinate)} ${axis.suffix}`,
  }));
}
