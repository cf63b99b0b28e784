import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { ZoomButtons } from "../parts/controls";
import { type Pixel, useGestureTracker } from "../parts/gestures";
import { handleViewKey } from "../parts/keyboard";
import { ScaleBar } from "../parts/ScaleBar";
import { useSize } from "../parts/useSize";
import { DrawingLabels, type GridAxes, type Label } from "./DrawingLabels";
import type { Point } from "./polygons";
import { type Bounds, usePanZoom } from "./usePanZoom";

interface DrawingProps {
  name: string;
  /** What the drawing shows when it is fitted. It is fitted again whenever this is a new object. */
  bounds: Bounds;
  gridAxes: GridAxes;
  /** If this point changes to one that is out of sight, a drawing that is zoomed in moves to it. */
  focus: Point;
  /** A drawing that would be much smaller when fitted opens at this many pixels per metre, about the focus. */
  legibleScale?: number;
  labels: Label[];
  /** HTML to lay over the drawing. */
  overlay: ComponentChildren;
  /** Receives the point under the pointer, or null when the pointer leaves. */
  onHover: (point: Point | null) => void;
  /** SVG in the plane's metres, with y up. */
  children: ComponentChildren;
}

/** The pixels that one press of an arrow key pans by. */
const KEY_PAN = 40;

/** The zoom of one step of the mouse wheel. */
const WHEEL_ZOOM_FACTOR = 1.2;

/** A 2D drawing that pans and zooms, with a coordinate grid and a scale bar. */
export function Drawing(props: DrawingProps) {
  const { name, bounds, gridAxes, focus, legibleScale = 0, labels, overlay, onHover, children } = props;
  const container = useRef<HTMLDivElement>(null);
  const gesture = useGestureTracker();
  const view = usePanZoom(useSize(container), bounds, focus, legibleScale);
  const { width, height, pixelsPerMetre } = view;

  const pointUnder = (pixel: Pixel) => {
    const { left = 0, top = 0 } = container.current?.getBoundingClientRect() ?? {};
    return view.toPlane([pixel.x - left, pixel.y - top]);
  };
  const onKeyDown = (event: KeyboardEvent) =>
    handleViewKey(event, { onArrow: (right, up) => view.pan(-KEY_PAN * right, KEY_PAN * up), onZoom: view.zoom });
  const onPointerMove = (event: PointerEvent) => {
    const motion = gesture.move(event);
    if (motion) {
      view.zoom(motion.zoomFactor, pointUnder(motion.zoomCentre));
      view.pan(motion.right, motion.down);
    } else if (event.buttons === 0) {
      onHover(pointUnder(event));
    }
  };
  const onClickCapture = (event: MouseEvent) => {
    // The browser sends a click at the end of a drag too, and that must not choose a stope.
    if (!gesture.isClick) event.stopPropagation();
    else if (gesture.isTouch) onHover(pointUnder(event));
  };
  const onPointerLeave = (event: PointerEvent) => {
    // A finger leaves as soon as it lifts, but the reading of what it tapped should stay.
    if (event.pointerType !== "touch") onHover(null);
  };
  const onWheel = (event: WheelEvent) => {
    // The wheel zooms only while the drawing has the focus. Otherwise it scrolls the page.
    if (document.activeElement !== event.currentTarget) return;
    event.preventDefault();
    view.zoom(event.deltaY < 0 ? WHEEL_ZOOM_FACTOR : 1 / WHEEL_ZOOM_FACTOR, pointUnder(event));
  };

  const [originX, originY] = view.toPixel([0, 0]);
  return (
    <div class="viewport drawing" ref={container} style={{ "--aspect": width / height }}>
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
        <g transform={`translate(${originX} ${originY}) scale(${pixelsPerMetre} ${-pixelsPerMetre})`}>{children}</g>
        {width > 0 && <DrawingLabels transform={view} gridAxes={gridAxes} labels={labels} />}
      </svg>
      {overlay}
      <div class="corner bottom right">
        {width > 0 && <ScaleBar pixelsPerMetre={pixelsPerMetre} viewWidth={width} />}
        <ZoomButtons onZoom={view.zoom} onFit={view.fit} />
      </div>
    </div>
  );
}
