import {
  AmbientLight,
  Box3,
  DirectionalLight,
  GridHelper,
  type Object3D,
  OrthographicCamera,
  Raycaster,
  Scene,
  Spherical,
  Vector2,
  Vector3,
  WebGLRenderer,
  type Ray,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Size } from "../parts/hooks";

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** Metres. The camera sees at least this far round a mine, so that a small one's ground and zones are not cut off. */
const LEAST_SPAN = 1000;

/** The least and greatest shares of the view that a box fills once the view has gone to it. */
const FILL = { least: 0.35, most: 0.8 };

/**
 * A camera without perspective, so that one scale bar is true everywhere, and with z up. One unit of its frustum is one pixel,
 * so its zoom is pixels per metre. Nothing is drawn until something changes.
 */
export class Stage {
  readonly camera = new OrthographicCamera();
  readonly #scene = new Scene();
  readonly #renderer: WebGLRenderer;
  readonly #controls: OrbitControls;
  readonly #reach: number;
  readonly #onDraw: () => void;
  #size: Size = { width: 1, height: 1 };
  #frame = 0;

  /** Null where the browser has no WebGL 2. */
  static open(canvas: HTMLCanvasElement, extent: Box3, onDraw: () => void): Stage | null {
    // The buffer is kept so that the view prints.
    const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
    return context && new Stage(new WebGLRenderer({ canvas, context }), extent, onDraw);
  }

  private constructor(renderer: WebGLRenderer, extent: Box3, onDraw: () => void) {
    [this.#renderer, this.#onDraw] = [renderer, onDraw];
    this.#reach = 4 * Math.max(LEAST_SPAN, extent.getSize(new Vector3()).length());
    renderer.setClearColor("#f7f8fa");

    // The light rides with the camera, above and to its left, so that no side of the mine is ever dark.
    const lamp = new DirectionalLight("white", 2);
    lamp.position.set(-0.55, 0.75, 0.75);
    this.camera.add(lamp, lamp.target);
    this.camera.up.set(0, 0, 1);
    this.camera.far = 2 * this.#reach;
    this.camera.position.set(0, -this.#reach, 0);
    this.#scene.add(this.camera, new AmbientLight("white", 1.15), floorUnder(extent));

    const canvas = renderer.domElement;
    this.#controls = new OrbitControls(this.camera, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener("change", () => this.redraw());
    canvas.addEventListener("webglcontextrestored", () => this.redraw());

    // The wheel scrolls the page until the reader turns to the view.
    this.#controls.enableZoom = false;
    canvas.addEventListener("pointerdown", () => canvas.focus({ preventScroll: true }));
    canvas.addEventListener("focus", () => (this.#controls.enableZoom = true));
    canvas.addEventListener("blur", () => (this.#controls.enableZoom = false));
  }

  add(object: Object3D) {
    this.#scene.add(object);
    this.redraw();
  }

  resize(size: Size) {
    const { width, height } = size;
    if (this.#size.width > 1)
      this.camera.zoom *= Math.min(width, height) / Math.min(this.#size.width, this.#size.height);
    this.#size = size;
    Object.assign(this.camera, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(width, height, false);

    // Resizing clears the canvas, and a page being printed gets no further frame.
    if (this.#frame === 0) this.#draw();
  }

  /** Looks toward a compass bearing, and down by a dip, in degrees. */
  look(bearing: number, dip: number) {
    const { x, y, z } = new Vector3().setFromSpherical(
      new Spherical(this.#reach, radians(90 - dip), -radians(bearing)).makeSafe(),
    );
    this.camera.position.set(x, -z, y).add(this.#controls.target);
    this.#controls.update();
  }

  /** The compass bearing that the camera looks toward, and the dip that it looks down by, in degrees. */
  get direction() {
    return {
      looking: (-this.#controls.getAzimuthalAngle() * 180) / Math.PI,
      dip: 90 - (this.#controls.getPolarAngle() * 180) / Math.PI,
    };
  }

  turn(bearing: number, dip: number) {
    this.look(this.direction.looking + bearing, this.direction.dip + dip);
  }

  zoom(factor: number) {
    this.camera.zoom *= factor;
    this.redraw();
  }

  /** Fills the view with some points, from the present direction. */
  fit(points: Float32Array) {
    const toView = this.camera.quaternion.clone().invert();
    const [seen, point] = [new Box3(), new Vector3()];
    for (let i = 0; i < points.length; i += 3) seen.expandByPoint(point.fromArray(points, i).applyQuaternion(toView));
    if (seen.isEmpty()) seen.expandByPoint(point);
    const size = seen.expandByScalar(4).getSize(new Vector3());
    const centre = seen.getCenter(point).applyQuaternion(this.camera.quaternion);
    this.#centreOn(centre, Math.min((0.92 * this.#size.width) / size.x, (0.8 * this.#size.height) / size.y));
  }

  /** Centres the view on a box, and zooms only as far as is needed to see it well. */
  goTo(box: Box3) {
    const filling = Math.min(this.#size.width, this.#size.height) / box.getSize(new Vector3()).length();
    const zoom = Math.min(FILL.most * filling, Math.max(FILL.least * filling, this.camera.zoom));
    this.#centreOn(box.getCenter(new Vector3()), zoom);
  }

  #centreOn(centre: Vector3, zoom: number) {
    this.camera.position.sub(this.#controls.target).add(centre);
    this.#controls.target.copy(centre);
    this.camera.zoom = zoom;
    this.#controls.update();
    this.redraw();
  }

  /** The line of sight through a pixel. */
  rayAt(x: number, y: number): Ray {
    const caster = new Raycaster();
    caster.setFromCamera(new Vector2((2 * x) / this.#size.width - 1, 1 - (2 * y) / this.#size.height), this.camera);
    return caster.ray;
  }

  pixelOf(point: Vector3): Vector2 {
    const { x, y } = point.clone().project(this.camera);
    return new Vector2(((1 + x) * this.#size.width) / 2, ((1 - y) * this.#size.height) / 2);
  }

  redraw() {
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  #draw() {
    this.#frame = 0;
    this.camera.updateProjectionMatrix();
    this.#renderer.render(this.#scene, this.camera);
    this.#onDraw();
  }
}

/** Squares of a round size, along east and north. */
function floorUnder(extent: Box3): GridHelper {
  const size = extent.getSize(new Vector3());
  const span = 1.15 * Math.max(size.x, size.y);
  const square = 10 ** Math.floor(Math.log10(span / 3));
  const squares = Math.ceil(span / square);
  const grid = new GridHelper(squares * square, squares, "#dde2e7", "#dde2e7");
  grid.rotation.x = Math.PI / 2;
  extent.getCenter(grid.position).setZ(extent.min.z - 1);
  return grid;
}
