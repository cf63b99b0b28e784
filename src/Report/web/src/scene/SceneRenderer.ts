import {
  AmbientLight,
  Box3,
  DirectionalLight,
  GridHelper,
  type Object3D,
  OrthographicCamera,
  type Ray,
  Raycaster,
  Scene,
  Spherical,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { clamp, floorToPowerOfTen, toDegrees, toRadians } from "../data/math";
import type { Size } from "../parts/useSize";

/** A direction of view: toward a compass bearing, and down by a dip. Both are degrees. */
export interface Direction {
  bearing: number;
  dip: number;
}

const BACKGROUND_COLOUR = "#f7f8fa";
const GRID_COLOUR = "#dde2e7";

/** The lights were chosen by eye. The lamp is above and to the left of the camera, in the camera's coordinates. */
const AMBIENT_INTENSITY = 1.15;
const LAMP_INTENSITY = 2;
const LAMP_POSITION = new Vector3(-0.55, 0.75, 0.75);

/** The camera's distance from its target, in diagonals of the mine. It also sees this far beyond the target. */
const CAMERA_DISTANCE_FACTOR = 4;

/** A smaller mine is given a diagonal of this many metres, so that its ground and zones are not clipped. */
const MIN_DIAGONAL = 1000;

/** The fractions of the view that fitted points may fill. The rest is room for the controls. */
const FIT_FRACTION = { width: 0.92, height: 0.8 };

/** The metres that are added on each side of fitted points. */
const FIT_MARGIN = 4;

/** The range of the fraction of the view that a box fills after the view moves to it. */
const TARGET_FRACTION = { min: 0.35, max: 0.8 };

/** The floor grid is this many times as wide as the mine, and has at least this many squares across. */
const GRID_SIZE_FACTOR = 1.15;
const MIN_GRID_SQUARES = 3;

/**
 * Draws a scene on a canvas, and moves the camera. It draws a frame only after something has changed.
 * The camera is orthographic, so that one scale bar is true everywhere, and has z up. One unit of its frustum is one
 * pixel, so its zoom is in pixels per metre.
 */
export class SceneRenderer {
  readonly #camera = new OrthographicCamera();
  readonly #scene = new Scene();
  readonly #renderer: WebGLRenderer;
  readonly #controls: OrbitControls;
  readonly #cameraDistance: number;
  readonly #onDraw: () => void;
  #size: Size = { width: 1, height: 1 };
  #isFramePending = false;

  /** Returns null if the browser has no WebGL 2. `extent` bounds the mine, and `onDraw` is called after each frame. */
  static create(canvas: HTMLCanvasElement, extent: Box3, onDraw: () => void): SceneRenderer | null {
    // Without a preserved buffer, the view would print blank.
    const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
    if (!context) return null;
    return new SceneRenderer(new WebGLRenderer({ canvas, context }), extent, onDraw);
  }

  private constructor(renderer: WebGLRenderer, extent: Box3, onDraw: () => void) {
    this.#renderer = renderer;
    this.#onDraw = onDraw;
    this.#cameraDistance = CAMERA_DISTANCE_FACTOR * Math.max(MIN_DIAGONAL, diagonalOf(extent));
    renderer.setClearColor(BACKGROUND_COLOUR);

    // The lamp moves with the camera, so that no side of the mine is ever dark.
    const lamp = new DirectionalLight("white", LAMP_INTENSITY);
    lamp.position.copy(LAMP_POSITION);
    this.#camera.add(lamp, lamp.target);
    this.#camera.up.set(0, 0, 1);
    this.#camera.far = 2 * this.#cameraDistance;
    this.#camera.position.set(0, -this.#cameraDistance, 0);
    this.#scene.add(this.#camera, new AmbientLight("white", AMBIENT_INTENSITY), createFloorGrid(extent));

    this.#controls = createControls(this.#camera, renderer.domElement);
    this.#controls.addEventListener("change", () => this.requestFrame());
    renderer.domElement.addEventListener("webglcontextrestored", () => this.requestFrame());
  }

  get pixelsPerMetre(): number {
    return this.#camera.zoom;
  }

  get direction(): Direction {
    return {
      bearing: toDegrees(-this.#controls.getAzimuthalAngle()),
      dip: 90 - toDegrees(this.#controls.getPolarAngle()),
    };
  }

  add(object: Object3D) {
    this.#scene.add(object);
    this.requestFrame();
  }

  resize(size: Size) {
    const { width, height } = size;
    const hadSize = this.#size.width > 1;
    if (hadSize) this.#camera.zoom *= shorterSideOf(size) / shorterSideOf(this.#size);
    this.#size = size;
    Object.assign(this.#camera, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(width, height, false);

    // Draw at once, because resizing clears the canvas and a page that is being printed gets no further frame.
    if (!this.#isFramePending) this.#draw();
  }

  look({ bearing, dip }: Direction) {
    const spherical = new Spherical(this.#cameraDistance, toRadians(90 - dip), -toRadians(bearing)).makeSafe();

    // Spherical coordinates have y up, and the scene has z up.
    const { x, y, z } = new Vector3().setFromSpherical(spherical);
    this.#camera.position.set(x, -z, y).add(this.#controls.target);
    this.#controls.update();
  }

  /** Changes the direction of view by some degrees. */
  turn(bearingChange: number, dipChange: number) {
    const { bearing, dip } = this.direction;
    this.look({ bearing: bearing + bearingChange, dip: dip + dipChange });
  }

  zoom(factor: number) {
    this.#camera.zoom *= factor;
    this.requestFrame();
  }

  /** Fills the view with some points, and keeps its direction. */
  fit(points: Float32Array) {
    const worldToCamera = this.#camera.quaternion.clone().invert();
    const bounds = new Box3();
    const point = new Vector3();
    for (let i = 0; i < points.length; i += 3) {
      bounds.expandByPoint(point.fromArray(points, i).applyQuaternion(worldToCamera));
    }
    if (bounds.isEmpty()) bounds.expandByPoint(new Vector3());
    bounds.expandByScalar(FIT_MARGIN);

    const size = bounds.getSize(new Vector3());
    const centre = bounds.getCenter(new Vector3()).applyQuaternion(this.#camera.quaternion);
    const zoomToFitWidth = (FIT_FRACTION.width * this.#size.width) / size.x;
    const zoomToFitHeight = (FIT_FRACTION.height * this.#size.height) / size.y;
    this.#centreOn(centre, Math.min(zoomToFitWidth, zoomToFitHeight));
  }

  /** Centres the view on a box, and changes the zoom only as much as is needed to see the box well. */
  moveTo(box: Box3) {
    const zoomToFill = shorterSideOf(this.#size) / diagonalOf(box);
    const zoom = clamp(this.#camera.zoom, TARGET_FRACTION.min * zoomToFill, TARGET_FRACTION.max * zoomToFill);
    this.#centreOn(box.getCenter(new Vector3()), zoom);
  }

  /** The line of sight through a pixel of the canvas. */
  rayAt(x: number, y: number): Ray {
    const deviceCoordinates = new Vector2((2 * x) / this.#size.width - 1, 1 - (2 * y) / this.#size.height);
    const raycaster = new Raycaster();
    raycaster.setFromCamera(deviceCoordinates, this.#camera);
    return raycaster.ray;
  }

  /** The pixel of the canvas at which a point is drawn. */
  pixelOf(point: Vector3): Vector2 {
    const { x, y } = point.clone().project(this.#camera);
    return new Vector2(((1 + x) * this.#size.width) / 2, ((1 - y) * this.#size.height) / 2);
  }

  requestFrame() {
    if (this.#isFramePending) return;
    this.#isFramePending = true;
    requestAnimationFrame(() => this.#draw());
  }

  #centreOn(centre: Vector3, zoom: number) {
    this.#camera.position.sub(this.#controls.target).add(centre);
    this.#controls.target.copy(centre);
    this.#camera.zoom = zoom;
    this.#controls.update();
    this.requestFrame();
  }

  #draw() {
    this.#isFramePending = false;
    this.#camera.updateProjectionMatrix();
    this.#renderer.render(this.#scene, this.#camera);
    this.#onDraw();
  }
}

const diagonalOf = (box: Box3) => box.getSize(new Vector3()).length();

const shorterSideOf = ({ width, height }: Size) => Math.min(width, height);

function createControls(camera: OrthographicCamera, canvas: HTMLCanvasElement): OrbitControls {
  const controls = new OrbitControls(camera, canvas);
  controls.zoomToCursor = true;

  // The wheel zooms only while the canvas has the focus. Otherwise it scrolls the page.
  controls.enableZoom = false;
  canvas.addEventListener("pointerdown", () => canvas.focus({ preventScroll: true }));
  canvas.addEventListener("focus", () => {
    controls.enableZoom = true;
  });
  canvas.addEventListener("blur", () => {
    controls.enableZoom = false;
  });
  return controls;
}

/** A horizontal grid a metre below the mine. Its lines run east and north, a power of ten metres apart. */
function createFloorGrid(extent: Box3): GridHelper {
  const size = extent.getSize(new Vector3());
  const width = GRID_SIZE_FACTOR * Math.max(size.x, size.y);
  const spacing = floorToPowerOfTen(width / MIN_GRID_SQUARES);
  const squares = Math.ceil(width / spacing);
  const grid = new GridHelper(squares * spacing, squares, GRID_COLOUR, GRID_COLOUR);
  grid.rotation.x = Math.PI / 2;
  extent.getCenter(grid.position).setZ(extent.min.z - 1);
  return grid;
}
