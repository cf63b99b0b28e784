import { useLayoutEffect, useState } from "preact/hooks";
import { clamp } from "../data/math";
import type { Size } from "../parts/useSize";
import type { Point } from "./polygons";

/** A rectangle in a plane, as its range along each axis in metres. */
export interface Bounds {
  x: [number, number];
  y: [number, number];
}

/** The mapping between a plane's metres, with y up, and a drawing's pixels, with y down. */
export interface Transform extends Size {
  pixelsPerMetre: number;
  toPixel: (point: Point) => Point;
  toPlane: (pixel: Point) => Point;
}

interface PanZoom extends Transform {
  /** Moves the drawing by some pixels. */
  pan: (right: number, down: number) => void;
  /** Zooms about a point of the plane. The default is the point at the centre of the drawing. */
  zoom: (factor: number, centre?: Point) => void;
  fit: () => void;
}

/** The point at the centre of a drawing, and its magnification. That is 1 when the drawing is fitted. */
interface View {
  x: number;
  y: number;
  magnification: number;
}

/** The pixels that a fitted drawing leaves free for its coordinates and controls, on both sides together. */
const FIT_PADDING = { width: 40, height: 70 };

/** Keeps the scale positive while the drawing has no size yet. */
const MIN_PIXELS_PER_METRE = 1e-6;

/** The limits of zooming in and out. Outlines are stored to the centimetre, which is two pixels at this scale. */
const MAX_PIXELS_PER_METRE = 200;
const MIN_MAGNIFICATION = 0.1;

/** A drawing opens zoomed in only if its legible scale exceeds its fitted scale by this factor. */
const MIN_OPENING_MAGNIFICATION = 1.5;

/** Keeps the position and the scale of a drawing. `DrawingProps` describes the parameters. */
export function usePanZoom({ width, height }: Size, bounds: Bounds, focus: Point, legibleScale: number): PanZoom {
  const [left, right] = bounds.x;
  const [bottom, top] = bounds.y;
  const fittedView: View = { x: (left + right) / 2, y: (bottom + top) / 2, magnification: 1 };
  const [view, setView] = useState(fittedView);

  const scaleToFitWidth = (width - FIT_PADDING.width) / (right - left);
  const scaleToFitHeight = (height - FIT_PADDING.height) / (top - bottom);
  const fittedScale = Math.max(MIN_PIXELS_PER_METRE, Math.min(scaleToFitWidth, scaleToFitHeight));
  const scale = view.magnification * fittedScale;
  const toPixel = ([x, y]: Point): Point => [width / 2 + (x - view.x) * scale, height / 2 - (y - view.y) * scale];
  const toPlane = ([x, y]: Point): Point => [view.x + (x - width / 2) / scale, view.y - (y - height / 2) / scale];

  const [focusX, focusY] = focus;
  useLayoutEffect(() => {
    const [x, y] = toPixel(focus);
    const isOutOfSight = x < 0 || x > width || y < 0 || y > height;
    if (view.magnification > 1 && isOutOfSight) setView((old) => ({ ...old, x: focusX, y: focusY }));
  }, [focusX, focusY]);

  const hasSize = width > 0;
  useLayoutEffect(() => {
    const opensZoomedIn = legibleScale > MIN_OPENING_MAGNIFICATION * fittedScale;
    setView(opensZoomedIn ? { x: focusX, y: focusY, magnification: legibleScale / fittedScale } : fittedView);
  }, [bounds, hasSize]);

  const pan = (pixelsRight: number, pixelsDown: number) =>
    setView((old) => ({ ...old, x: old.x - pixelsRight / scale, y: old.y + pixelsDown / scale }));
  const zoom = (requestedFactor: number, [x, y]: Point = [view.x, view.y]) => {
    const factor = clamp(requestedFactor, MIN_MAGNIFICATION / view.magnification, MAX_PIXELS_PER_METRE / scale);
    setView((old) => ({
      x: x + (old.x - x) / factor,
      y: y + (old.y - y) / factor,
      magnification: old.magnification * factor,
    }));
  };
  return { width, height, pixelsPerMetre: scale, toPixel, toPlane, pan, zoom, fit: () => setView(fittedView) };
}
