import { useLayoutEffect, useMemo, useReducer, useRef, useState } from "preact/hooks";
import type { Box3, Object3D, Ray, Vector3 } from "three";
import { Zoom } from "../parts/controls";
import { TOUCH_SLOP, useGesture } from "../parts/gestures";
import { useSize } from "../parts/hooks";
import { Compass, ScaleBar } from "../parts/Legend";
import { Stage } from "./Stage";

interface ViewportProps {
  content: Object3D;
  /** The view is drawn again when this changes. */
  version: unknown;
  extent: Box3;
  /** The points that Fit fills the view with. */
  outline: Float32Array;
  /** The compass bearing of the ore's length. */
  strike: number;
  pin?: { at: Vector3; text: string };
  /** The view goes to this box whenever it is given a new one. */
  target?: Box3 | null;
  /** Given the line of sight through a click, and then those round it that a finger covers. */
  onPick?: (rays: Ray[]) => void;
}

const KEYS: Record<string, (stage: Stage) => void> = {
  ArrowLeft: (stage) => stage.turn(10, 0),
  ArrowRight: (stage) => stage.turn(-10, 0),
  ArrowUp: (stage) => stage.turn(0, 10),
  ArrowDown: (stage) => stage.turn(0, -10),
  "+": (stage) => stage.zoom(1.25),
  "=": (stage) => stage.zoom(1.25),
  "-": (stage) => stage.zoom(0.8),
};

/** Places to try for a tap, nearest first, as shares of the distance that a finger may wander. */
const UNDER_A_FINGER = [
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

/** A 3D view, with its buttons, scale bar and north arrow. */
export function Viewport({ content, version, extent, outline, strike, pin, target, onPick }: ViewportProps) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const gesture = useGesture();
  const size = useSize(frame);
  const [stage, setStage] = useState<Stage | null>();
  const [frames, onDraw] = useReducer((count: number) => count + 1, 0);
  const views = useMemo(
    () =>
      ({ Oblique: [strike - 58, 26], Top: [0, 90], Long: [strike - 90, 0], End: [strike, 0] }) satisfies Record<
        string,
        [number, number]
      >,
    [strike],
  );

  useLayoutEffect(() => {
    if (!canvas.current || size.width === 0 || stage === null) return;
    const opened = stage ?? Stage.open(canvas.current, extent, () => onDraw(undefined));
    if (!stage) opened?.add(content);
    opened?.resize(size);
    if (!stage) opened?.look(...views.Oblique);
    setStage(opened);
  }, [size]);
  useLayoutEffect(() => stage?.fit(outline), [stage, outline]);
  useLayoutEffect(() => {
    if (target) stage?.goTo(target);
  }, [stage, target]);
  useLayoutEffect(() => stage?.redraw(), [stage, version]);

  if (stage === null) {
    return (
      <p class="viewport absent">
        This browser has no WebGL, so there is no 3D view. The plans, sections and tables all work.
      </p>
    );
  }

  const onKeyDown = (event: KeyboardEvent) => {
    const act = KEYS[event.key];
    if (!act || !stage || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    act(stage);
  };
  const onClick = (event: MouseEvent) => {
    if (!stage || !gesture.isClick) return;
    const offsets = gesture.isTouch ? UNDER_A_FINGER : UNDER_A_FINGER.slice(0, 1);
    onPick?.(offsets.map(([x, y]) => stage.rayAt(event.offsetX + TOUCH_SLOP * x, event.offsetY + TOUCH_SLOP * y)));
  };
  const lookFrom = (view: [number, number]) => {
    stage?.look(...view);
    stage?.fit(outline);
  };
  const pinned = pin && stage?.pixelOf(pin.at);

  return (
    <div class="viewport" ref={frame} aria-busy={frames === 0} style={{ "--aspect": size.width / size.height }}>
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
      {pinned && (
        <span
          class="pin"
          style={{ left: `${(100 * pinned.x) / size.width}%`, top: `${(100 * pinned.y) / size.height}%` }}
        >
          {pin.text}
        </span>
      )}
      <div class="corner top left">
        <span class="buttons">
          {Object.entries(views).map(([name, view]) => (
            <button onClick={() => lookFrom(view)}>{name}</button>
          ))}
        </span>
      </div>
      <div class="corner top right">{stage && <Compass {...stage.direction} />}</div>
      <div class="corner bottom right">
        {stage && <ScaleBar pixelsPerMetre={stage.camera.zoom} viewWidth={size.width} />}
        <Zoom onZoom={(factor) => stage?.zoom(factor)} onFit={() => stage?.fit(outline)} />
      </div>
    </div>
  );
}
