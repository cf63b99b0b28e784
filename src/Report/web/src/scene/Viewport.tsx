import { useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";
import type { Box3, Object3D, Ray, Vector3 } from "three";
import { Compass } from "../parts/Compass";
import { ZoomButtons } from "../parts/controls";
import { TOUCH_TOLERANCE, useGestureTracker } from "../parts/gestures";
import { handleViewKey } from "../parts/keyboard";
import { ScaleBar } from "../parts/ScaleBar";
import { type Size, useSize } from "../parts/useSize";
import { type Direction, SceneRenderer } from "./SceneRenderer";

/** A label that stays over a point of the scene. */
interface Pin {
  position: Vector3;
  text: string;
}

interface ViewportProps {
  root: Object3D;
  /** The view is drawn again when this changes. */
  version: unknown;
  /** The bounding box of the whole mine. */
  extent: Box3;
  /** The points that the view contains when it is fitted. */
  fitPoints: Float32Array;
  /** The compass bearing of the ore's length, in degrees. */
  strike: number;
  pin?: Pin;
  /** The view moves to this box whenever it is a new object. */
  target?: Box3 | null;
  /** Receives the line of sight through a click. For a tap, others that the finger covers follow, nearest first. */
  onPick?: (rays: Ray[]) => void;
}

/** The degrees that one press of an arrow key turns the view by. */
const KEY_TURN = 10;

/** The places that are tried for a tap, nearest first, as fractions of the touch tolerance. */
const TAP_OFFSETS = [
  [0, 0],
  [0.5, 0],
  [-0.5, 0],
  [0, 0.5],
  [0, -0.5],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;

/** The directions that have buttons, by the button's text. The oblique one was chosen by eye. */
function listStandardDirections(strike: number) {
  return {
    Oblique: { bearing: strike - 58, dip: 26 },
    Top: { bearing: 0, dip: 90 },
    Long: { bearing: strike - 90, dip: 0 },
    End: { bearing: strike, dip: 0 },
  };
}

/** A 3D view, with its buttons, scale bar and north arrow. */
export function Viewport({ root, version, extent, fitPoints, strike, pin, target, onPick }: ViewportProps) {
  const container = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const gesture = useGestureTracker();
  const size = useSize(container);
  const directions = listStandardDirections(strike);

  // The renderer is undefined until the view has a size, and null if the browser has no WebGL.
  const [renderer, setRenderer] = useState<SceneRenderer | null>();

  // Counting a frame renders this component again, so that the pin, compass and scale bar follow the camera.
  const [frameCount, countFrame] = useReducer((count: number) => count + 1, 0);

  useLayoutEffect(() => {
    if (!canvas.current || size.width === 0) return;
    if (renderer !== undefined) {
      renderer?.resize(size);
      return;
    }
    const created = SceneRenderer.create(canvas.current, extent, () => countFrame(undefined));
    created?.add(root);
    created?.resize(size);
    created?.look(directions.Oblique);
    setRenderer(created);
  }, [size]);
  useLayoutEffect(() => renderer?.fit(fitPoints), [renderer, fitPoints]);
  useLayoutEffect(() => {
    if (target) renderer?.moveTo(target);
  }, [renderer, target]);
  useLayoutEffect(() => renderer?.requestFrame(), [renderer, version]);

  if (renderer === null) {
    return (
      <p class="viewport absent">
        This browser has no WebGL, so there is no 3D view. The plans, sections and tables all work.
      </p>
    );
  }

  const zoom = (factor: number) => renderer?.zoom(factor);
  const fit = () => renderer?.fit(fitPoints);
  const lookAndFit = (direction: Direction) => {
    renderer?.look(direction);
    fit();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!renderer) return;
    handleViewKey(event, { onArrow: (right, up) => renderer.turn(-KEY_TURN * right, KEY_TURN * up), onZoom: zoom });
  };
  const onClick = ({ offsetX, offsetY }: MouseEvent) => {
    if (!renderer || !gesture.isClick) return;
    const offsets = gesture.isTouch ? TAP_OFFSETS : TAP_OFFSETS.slice(0, 1);
    onPick?.(offsets.map(([x, y]) => renderer.rayAt(offsetX + TOUCH_TOLERANCE * x, offsetY + TOUCH_TOLERANCE * y)));
  };

  return (
    <div class="viewport" ref={container} aria-busy={frameCount === 0} style={{ "--aspect": size.width / size.height }}>
      <canvas
        ref={canvas}
        tabIndex={0}
        role="img"
        aria-label="3D view. Arrow keys turn it; plus and minus zoom."
        onKeyDown={onKeyDown}
        onClick={onClick}
        onPointerDown={(event) => gesture.press(event)}
        onPointerMove={(event) => gesture.move(event)}
        onPointerUp={(event) => gesture.release(event)}
        onPointerCancel={(event) => gesture.release(event)}
      />
      {pin && renderer && renderPin(pin, renderer, size)}
      <div class="corner top left">
        <span class="buttons">
          {Object.entries(directions).map(([name, direction]) => (
            <button onClick={() => lookAndFit(direction)}>{name}</button>
          ))}
        </span>
      </div>
      <div class="corner top right">{renderer && <Compass {...renderer.direction} />}</div>
      <div class="corner bottom right">
        {renderer && <ScaleBar pixelsPerMetre={renderer.pixelsPerMetre} viewWidth={size.width} />}
        <ZoomButtons onZoom={zoom} onFit={fit} />
      </div>
    </div>
  );
}

/** The pin is placed by percentages, so that it stays in place when printing shrinks the view. */
function renderPin({ position, text }: Pin, renderer: SceneRenderer, { width, height }: Size) {
  const { x, y } = renderer.pixelOf(position);
  return (
    <span class="pin" style={{ left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` }}>
      {text}
    </span>
  );
}
