import { useRef } from "preact/hooks";

/** The pixels that a pressed pointer may move and still make a click. A finger is less steady than a mouse. */
const MOUSE_TOLERANCE = 4;
export const TOUCH_TOLERANCE = 14;

/** A position in the window. */
export interface Pixel {
  x: number;
  y: number;
}

/** The change to a view for one move of a pointer: a pan in pixels, and a zoom about a position. */
interface Motion {
  right: number;
  down: number;
  zoomFactor: number;
  zoomCentre: Pixel;
}

const pixelOf = (event: MouseEvent): Pixel => ({ x: event.clientX, y: event.clientY });
const distance = (a: Pixel, b: Pixel) => Math.hypot(a.x - b.x, a.y - b.y);

/** Tells clicks and taps from drags and pinches, for a mouse, a pen or fingers. */
class GestureTracker {
  /** False once the last press has become a drag or a pinch. */
  isClick = true;
  /** True if the last press was by a finger or a pen. */
  isTouch = false;
  /** The last position of each pressed pointer, by its id. */
  readonly #pointers = new Map<number, Pixel>();

  press(event: PointerEvent) {
    if (event.isPrimary) this.#pointers.clear();
    this.#pointers.set(event.pointerId, pixelOf(event));
    this.isClick = this.#pointers.size === 1;
    this.isTouch = event.pointerType !== "mouse";
  }

  release(event: PointerEvent) {
    this.#pointers.delete(event.pointerId);
  }

  /** Returns null if the pointer is not pressed, or has not yet moved far enough to be a drag. */
  move(event: PointerEvent): Motion | null {
    const from = this.#pointers.get(event.pointerId);
    const to = pixelOf(event);
    if (!from || event.buttons === 0) return null;
    const tolerance = this.isTouch ? TOUCH_TOLERANCE : MOUSE_TOLERANCE;
    if (this.isClick && distance(from, to) < tolerance) return null;
    this.isClick = false;
    this.#pointers.set(event.pointerId, to);

    for (const [id, other] of this.#pointers) {
      if (id !== event.pointerId) return pinchMotion(from, to, other);
    }
    return { right: to.x - from.x, down: to.y - from.y, zoomFactor: 1, zoomCentre: to };
  }
}

/** An event moves only one finger of a pinch, so the view zooms about the other finger. */
function pinchMotion(from: Pixel, to: Pixel, other: Pixel): Motion {
  const zoomFactor = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
  const panAlong = (axis: keyof Pixel) => (to[axis] - other[axis] - zoomFactor * (from[axis] - other[axis])) / 2;
  return { right: panAlong("x"), down: panAlong("y"), zoomFactor, zoomCentre: other };
}

export const useGestureTracker = () => useRef(new GestureTracker()).current;
