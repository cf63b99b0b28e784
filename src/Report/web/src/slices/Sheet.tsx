import { ticks } from "d3-array";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { plain } from "../data/format";
import { Zoom } from "../parts/controls";
import { DRAG, useSize } from "../parts/hooks";
import { ScaleBar } from "../parts/Legend";
import type { Point } from "./cutting";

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
export function Sheet({ name, frame, grid: [across, up], focus, legible = 0, labels, overlay, onHover, children }: SheetProps) {
  const element = useRef<HTMLDivElement>(null);
  const drag = useRef({ x: 0, y: 0, moved: 0 });
  const { width, height } = useSize(element);
  const fitted = { x: (frame.x[0] + frame.x[1]) / 2, y: (frame.y[0] + frame.y[1]) / 2, zoom: 1 };
  const [view, setView] = useState(fitted);

  const fitting = Math.max(1e-6, Math.min((width - 40) / (frame.x[1] - frame.x[0]), (height - 70) / (frame.y[1] - frame.y[0])));
  const scale = view.zoom * fitting;
  const toPixel = ([x, y]: Point): Point => [width / 2 + (x - view.x) * scale, height / 2 - (y - view.y) * scale];
  const toPlane = ([x, y]: Point): Point => [view.x + (x - width / 2) / scale, view.y - (y - height / 2) / scale];
  useLayoutEffect(() => {
    const [x, y] = toPixel(focus);
    if (view.zoom > 1 && (x < 0 || x > width || y < 0 || y > height)) setView((old) => ({ ...old, x: focus[0], y: focus[1] }));
  }, focus);
  useLayoutEffect(() => setView(legible > 1.5 * fitting ? { x: focus[0], y: focus[1], zoom: legible / fitting } : fitted), [frame, width > 0]);

  const under = (event: MouseEvent) => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    return toPlane([event.clientX - left, event.clientY - top]);
  };
  const pan = (right: number, down: number) => setView((old) => ({ ...old, x: old.x - right / scale, y: old.y + down / scale }));
  const zoom = (asked: number, [x, y]: Point = [view.x, view.y]) => {
    const factor = Math.min(200 / scale, Math.max(0.1 / view.zoom, asked));
    setView({ x: x + (view.x - x) / factor, y: y + (view.y - y) / factor, zoom: view.zoom * factor });
  };

  const keys: Record<string, () => void> = {
    ArrowLeft: () => pan(40, 0), ArrowRight: () => pan(-40, 0), ArrowUp: () => pan(0, 40), ArrowDown: () => pan(0, -40),
    "+": () => zoom(1.25), "=": () => zoom(1.25), "-": () => zoom(0.8),
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const act = keys[event.key];
    if (!act || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    act();
  };
  const onPointerMove = (event: PointerEvent) => {
    if (event.buttons !== 1) {
      onHover(under(event));
      return;
    }
    const [right, down] = [event.clientX - drag.current.x, event.clientY - drag.current.y];
    drag.current = { x: event.clientX, y: event.clientY, moved: drag.current.moved + Math.hypot(right, down) };
    pan(right, down);
  };
  const onWheel = (event: WheelEvent) => {
    // The wheel scrolls the page until the reader turns to the drawing.
    if (document.activeElement !== event.currentTarget) return;
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, under(event));
  };

  const [[left, top], [right, bottom]] = [toPlane([60, 50]), toPlane([width - 70, height - 50])];
  const lines = ({ zero, sign, unit }: Axis, from: number, to: number, count: number) =>
    ticks(zero + sign * from, zero + sign * to, count).map((world) => ({ at: sign * (world - zero), text: `${plain(world)} ${unit}` }));

  return (
    <div class="viewport sheet" ref={element} style={{ "--aspect": width / height }}>
      <svg
        viewBox={`0 0 ${width} ${height}`} tabIndex={0} role="img" aria-label={`${name}. Arrow keys move it; plus and minus zoom.`}
        onKeyDown={onKeyDown} onPointerMove={onPointerMove} onPointerLeave={() => onHover(null)} onWheel={onWheel}
        onPointerDown={(event) => (drag.current = { x: event.clientX, y: event.clientY, moved: 0 })}
        onClickCapture={(event) => drag.current.moved >= DRAG && event.stopPropagation()}
      >
        <g transform={`translate(${toPixel([0, 0]).join(" ")}) scale(${scale} ${-scale})`}>{children}</g>
        <g class="grid">
          {across && lines(across, left, right, width / 190).map(({ at, text }) => (
            <g transform={`translate(${toPixel([at, 0])[0]})`}><line y2={height} /><text x="4" y="13">{text}</text></g>
          ))}
          {lines(up, bottom, top, height / 110).map(({ at, text }) => (
            <g transform={`translate(0 ${toPixel([0, at])[1]})`}><line x2={width} /><text x="4" y="-4">{text}</text></g>
          ))}
        </g>
        <g class="labels">
          {labels.filter(({ text, room }) => room * scale > 6.5 * text.length).map(({ at, text }) => (
            <text x={toPixel(at)[0]} y={toPixel(at)[1] - 5}>{text}</text>
          ))}
        </g>
      </svg>
      {overlay}
      <div class="corner bottom right">
        {width > 0 && <ScaleBar pixelsPerMetre={scale} viewWidth={width} />}
        <Zoom onZoom={zoom} onFit={() => setView(fitted)} />
      </div>
    </div>
  );
}
