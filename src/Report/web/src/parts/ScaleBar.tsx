import { floorToPowerOfTen } from "../data/math";

/** The bar is no longer than this many pixels, or this fraction of its view, so that it hides little. */
const MAX_PIXELS = 130;
const MAX_FRACTION_OF_VIEW = 1 / 3;

/**
 * A bar of 1, 2 or 5 times a power of ten metres, for a view with no perspective. Its width is set as a percentage
 * of the view's, so that it stays true when printing shrinks the view.
 */
export function ScaleBar({ pixelsPerMetre, viewWidth }: { pixelsPerMetre: number; viewWidth: number }) {
  const maxMetres = Math.min(MAX_PIXELS, viewWidth * MAX_FRACTION_OF_VIEW) / pixelsPerMetre;
  const power = floorToPowerOfTen(maxMetres);
  const multiple = [5, 2].find((candidate) => candidate * power <= maxMetres) ?? 1;
  const metres = power * multiple;
  const percentOfView = (100 * metres * pixelsPerMetre) / viewWidth;
  return (
    <div class="scale" style={{ width: `${percentOfView}cqw` }}>
      {Number(metres.toPrecision(1))} m
    </div>
  );
}
