import { useRef } from "preact/hooks";

/** Pixels that a press may wander and still be a click. A finger wanders further than a mouse. */
const MOUSE_SLOP = 4;
export const TOUCH_SLOP = 14;

interface Pixel {
  x: number;
  y: number;
}

/** What one move of a pointer asks of a view: to slide by some pixels, and to zoom about a place in the window. */
export interface Motion {
  right: number;
  down: number;
  factor: number;
  about: Pixel;
}

const pixelOf = (event: MouseEvent): Pixel => ({ x: event.clientX, y: event.clientY });
const distance = (a: Pixel, b: Pixel) => Math.hypot(a.x - b.x, a.y - b.y);

/** Tells clicks and taps from drags and pinches, for a mouse, a pen or fingers. */
class Gesture {
  /** False once the last press has become a drag or a pinch. */
  isClick = true;
  isTouch = false;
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

  /** Null where the pointer is not pressed, or has not yet gone far enough to be a drag. */
  move(event: PointerEvent): Motion | null {
    const from = this.#pointers.get(event.pointerId);
    const to = pixelOf(event);
    if (!from || event.buttons === 0) return null;
    if (this.isClick && distance(from, to) < (this.isTouch ? TOUCH_SLOP : MOUSE_SLOP)) return null;
    this.isClick = false;
    this.#pointers.set(event.pointerId, to);

    // In a pinch the other finger stands still for this move, so the view zooms about it.
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return { right: to.x - from.x, down: to.y - from.y, factor: 1, about: to };
    const factor = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
    const slide = (axis: keyof Pixel) => (to[axis] - other[axis] - factor * (from[axis] - other[axis])) / 2;
    return { right: slide("x"), down: slide("y"), factor, about: other };
  }
}

export const useGesture = () => useRef(new Gesture()).current;
