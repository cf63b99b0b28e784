import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Zoom } from "../parts/controls";
import { useGesture } from "../parts/gestures";
import { useSize } from "../parts/hooks";
import { ScaleBar } from "../parts/Legend";
import type { Point } from "./cutting";
import { SheetText } from "./SheetText";

/** A rectangle in a plane's metres. */
export interface Frame {
  x: [number, number];
  y: [number, number];
}

/** Text that keeps its size. It is left out while its owner, `room` metres wide, is too small to hold it. */
export interface Label {
  at: Point;
  text: string;
  room: number;
  /** Its class. */
  kind?: string;
}

interface SheetProps {
  name: string;
  /** What Fit fills the sheet with. It is fitted again whenever this changes. */
  frame: Frame;
  /** For each axis that has a world coordinate: how to get it from the plane's, and its letter. */
  grid: [Axis | null, Axis];
  /** The drawing moves to this point, if it is out of sight when it changes. */
  focus: Point;
  /** Pixels per metre. A drawing that would be far smaller when fitted opens at this scale, about the focus. */
  legible?: number;
  labels: Label[];
  overlay: ComponentChildren;
  onHover: (point: Point | null) => void;
  /** Drawn in the plane's metres, with y up. */
  children: ComponentChildren;
}

export interface Axis {
  zero: number;
  sign: number;
  unit: string;
}

/** A drawing that pans and zooms, with a coordinate grid and a scale bar. */
export function Sheet({ name, frame, grid, focus, legible = 0, labels, overlay, onHover, children }: SheetProps) {
  const element = useRef<HTMLDivElement>(null);
  const gesture = useGesture();
  const { width, height } = useSize(element);
  const fitted = { x: (frame.x[0] + frame.x[1]) / 2, y: (frame.y[0] + frame.y[1]) / 2, zoom: 1 };
  const [view, setView] = useState(fitted);

  const fitting = Math.max(
    1e-6,
    Math.min((width - 40) / (frame.x[1] - frame.x[0]), (height - 70) / (frame.y[1] - frame.y[0])),
  );
  const scale = view.zoom * fitting;
  const toPixel = ([x, y]: Point): Point => [width / 2 + (x - view.x) * scale, height / 2 - (y - view.y) * scale];
  const toPlane = ([x, y]: Point): Point => [view.x + (x - width / 2) / scale, view.y - (y - height / 2) / scale];
  useLayoutEffect(() => {
    const [x, y] = toPixel(focus);
    if (view.zoom > 1 && (x < 0 || x > width || y < 0 || y > height))
      setView((old) => ({ ...old, x: focus[0], y: focus[1] }));
  }, focus);
  useLayoutEffect(
    () => setView(legible > 1.5 * fitting ? { x: focus[0], y: focus[1], zoom: legible / fitting } : fitted),
    [frame, width > 0],
  );

  const under = (pixel: { x: number; y: number }) => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    return toPlane([pixel.x - left, pixel.y - top]);
  };
  const pan = (right: number, down: number) =>
    setView((old) => ({ ...old, x: old.x - right / scale, y: old.y + down / scale }));
  const zoom = (asked: number, [x, y]: Point = [view.x, view.y]) => {
    const factor = Math.min(200 / scale, Math.max(0.1 / view.zoom, asked));
    setView((old) => ({ x: x + (old.x - x) / factor, y: y + (old.y - y) / factor, zoom: old.zoom * factor }));
  };

  const keys: Record<string, () => void> = {
    ArrowLeft: () => pan(40, 0),
    ArrowRight: () => pan(-40, 0),
    ArrowUp: () => pan(0, 40),
    ArrowDown: () => pan(0, -40),
    "+": () => zoom(1.25),
    "=": () => zoom(1.25),
    "-": () => zoom(0.8),
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const act = keys[event.key];
    if (!act || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    act();
  };
  const onPointerMove = (event: PointerEvent) => {
    const motion = gesture.move(event);
    if (motion) {
      zoom(motion.factor, under(motion.about));
      pan(motion.right, motion.down);
    } else if (event.buttons === 0) {
      onHover(under(event));
    }
  };
  const onClickCapture = (event: MouseEvent) => {
    if (!gesture.isClick) event.stopPropagation();
    else if (gesture.isTouch) onHover(under(event));
  };
  const onPointerLeave = (event: PointerEvent) => {
    // A finger leaves as it lifts, and what it tapped should stay to be read.
    if (event.pointerType !== "touch") onHover(null);
  };
  const onWheel = (event: WheelEvent) => {
    // The wheel scrolls the page until the reader turns to the drawing.
    if (document.activeElement !== event.currentTarget) return;
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, under(event));
  };

  return (
    <div class="viewport sheet" ref={element} style={{ "--aspect": width / height }}>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        tabIndex={0}
        role="img"
        aria-label={`${name}. Arrow keys move it; plus and minus zoom.`}
        onKeyDown={onKeyDown}
        onWheel={onWheel}
        onClickCapture={onClickCapture}
        onPointerDown={(event) => gesture.press(event)}
        onPointerMove={onPointerMove}
        onPointerLeave={onPointerLeave}
        onPointerUp={(event) => gesture.release(event)}
        onPointerCancel={(event) => gesture.release(event)}
      >
        <g transform={`translate(${toPixel([0, 0]).join(" ")}) scale(${scale} ${-scale})`}>{children}</g>
        {width > 0 && <SheetText {...{ width, height, scale, grid, labels, toPixel, toPlane }} />}
      </svg>
      {overlay}
      <div class="corner bottom right">
        {width > 0 && <ScaleBar pixelsPerMetre={scale} viewWidth={width} />}
        <Zoom onZoom={zoom} onFit={() => setView(fitted)} />
      </div>
    </div>
  );
}
