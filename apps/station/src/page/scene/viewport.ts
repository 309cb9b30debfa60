import type { Pose } from "@bogie/msgs/geometry_msgs";
import { quaternionFromRpy } from "@bogie/tf";
import * as THREE from "three";
import { OrbitControls } from "three/examples/jsm/controls/OrbitControls.js";
import { themeColour } from "../ui.tsx";
import type { Frames } from "./frames.ts";
import { arrow, dispose, groundGrid } from "./shapes.ts";

const AXIS_METRES = 0.25;
/** A shorter drag is a click, and gives no direction. */
const DRAG_PIXELS = 8;
const GROUND = new THREE.Plane(new THREE.Vector3(0, 0, 1));
const PRIMARY_BUTTON = 0;
const MAX_PIXEL_RATIO = 2;
const FIELD_OF_VIEW_DEGREES = 50;
const CLIP_METRES = { near: 0.02, far: 2000 };
/** Two labels that are closer than this in both directions would overlap. */
const LABEL_PIXELS = { width: 110, height: 20 };
/** The camera's position relative to what it looks at. `above` is slightly off the vertical, so that y points up the screen. */
const CAMERA_OFFSETS: Readonly<Record<"oblique" | "above", THREE.Vector3>> = {
  oblique: new THREE.Vector3(-3.2, -4.2, 4.4),
  above: new THREE.Vector3(0, -0.01, 11),
};

interface FrameAxes {
  readonly object: THREE.Object3D;
  readonly label: HTMLElement;
}

const labelsOverlap = (a: THREE.Vector2, b: THREE.Vector2): boolean =>
  Math.abs(a.x - b.x) < LABEL_PIXELS.width && Math.abs(a.y - b.y) < LABEL_PIXELS.height;

export const poseAt = (x: number, y: number, yaw: number): Pose => ({
  position: { x, y, z: 0 },
  orientation: quaternionFromRpy(0, 0, yaw),
});

/** The WebGL canvas, with its camera, ground grid, frame axes and goal arrow. The z axis points up. */
export class Viewport {
  readonly scene: THREE.Scene = new THREE.Scene();
  /** While it is set, a click or drag on the ground gives a pose instead of turning the view. */
  onPose: ((pose: Pose) => void) | undefined;
  readonly #host: HTMLElement;
  readonly #renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
  readonly #camera = new THREE.PerspectiveCamera(FIELD_OF_VIEW_DEGREES, 1, CLIP_METRES.near, CLIP_METRES.far);
  readonly #controls: OrbitControls;
  readonly #grid = groundGrid();
  readonly #axes = new Map<string, FrameAxes>();
  #goal: THREE.Object3D | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
    const canvas = host.appendChild(this.#renderer.domElement);
    canvas.tabIndex = 0;
    canvas.ariaLabel = "The scene. Arrow keys move it, and with Shift turn it";
    this.#renderer.setPixelRatio(Math.min(MAX_PIXEL_RATIO, devicePixelRatio));
    this.#camera.up.set(0, 0, 1);
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.screenSpacePanning = false;
    this.#controls.listenToKeyEvents(canvas);
    this.#controls.addEventListener("change", () => this.#renderer.render(this.scene, this.#camera));
    const sun = new THREE.DirectionalLight(0xffffff, 2);
    sun.position.set(2, -3, 5);
    this.scene.add(this.#grid, sun, new THREE.AmbientLight(0xffffff, 1.4));
    this.look("oblique");
    canvas.addEventListener("pointerdown", (down) => this.#startPicking(canvas, down));
  }

  /** Points the camera at the origin of `frame` if its axes are shown, and otherwise at the fixed frame's origin. */
  look(from: keyof typeof CAMERA_OFFSETS, frame = ""): void {
    const target = this.#axes.get(frame)?.object.position ?? new THREE.Vector3();
    this.#controls.target.copy(target);
    this.#camera.position.copy(CAMERA_OFFSETS[from]).add(target);
    this.#controls.update();
  }

  zoom(factor: number): void {
    this.#camera.position.lerp(this.#controls.target, 1 - 1 / factor);
    this.#controls.update();
  }

  showGoal(pose: Pose | undefined): void {
    if (this.#goal) dispose(this.#goal);
    this.#goal = pose && arrow(pose, themeColour("accent"));
    if (this.#goal) this.scene.add(this.#goal);
  }

  /** Shows the axes of these frames only. Their labels are HTML over the canvas, and one that would cover another is hidden. */
  showAxes(names: readonly string[], frames: Frames, fixedFrame: string): void {
    for (const [name, { object, label }] of this.#axes) {
      if (names.includes(name)) continue;
      dispose(object);
      label.remove();
      this.#axes.delete(name);
    }
    const labelPositions: THREE.Vector2[] = [];
    const { clientWidth, clientHeight } = this.#host;
    for (const name of names) {
      const { object, label } = this.#axes.get(name) ?? this.#addAxes(name);
      object.visible = frames.place(object, fixedFrame, name);
      const { x, y, z } = object.position.clone().project(this.#camera);
      const position = new THREE.Vector2(((1 + x) / 2) * clientWidth, ((1 - y) / 2) * clientHeight);
      const isOutOfView = z > 1;
      label.hidden =
        !object.visible || isOutOfView || labelPositions.some((other) => labelsOverlap(other, position));
      label.style.translate = `${position.x}px ${position.y}px`;
      if (!label.hidden) labelPositions.push(position);
    }
  }

  render(): void {
    const { clientWidth: width, clientHeight: height } = this.#host;
    if (!this.#renderer.getSize(new THREE.Vector2()).equals(new THREE.Vector2(width, height))) {
      this.#renderer.setSize(width, height);
      this.#camera.aspect = width / Math.max(1, height);
      this.#camera.updateProjectionMatrix();
    }
    this.#grid.material.color.set(themeColour("faint"));
    this.#controls.enabled = !this.onPose;
    this.#renderer.render(this.scene, this.#camera);
  }

  destroy(): void {
    this.#controls.dispose();
    dispose(this.scene);
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #addAxes(name: string): FrameAxes {
    const axes = {
      object: new THREE.AxesHelper(AXIS_METRES),
      label: Object.assign(document.createElement("span"), { textContent: name }),
    };
    this.scene.add(axes.object);
    this.#host.append(axes.label);
    this.#axes.set(name, axes);
    return axes;
  }

  /** The point of the ground under the pointer, or null if the pointer is above the horizon. */
  #groundAt({ offsetX, offsetY }: PointerEvent): THREE.Vector3 | null {
    const { clientWidth, clientHeight } = this.#host;
    const raycaster = new THREE.Raycaster();
    raycaster.setFromCamera(
      new THREE.Vector2((2 * offsetX) / clientWidth - 1, 1 - (2 * offsetY) / clientHeight),
      this.#camera,
    );
    return raycaster.ray.intersectPlane(GROUND, new THREE.Vector3());
  }

  /** Follows one press of the pointer: where it starts is the pose's position, and the drag gives its heading. */
  #startPicking(canvas: HTMLElement, down: PointerEvent): void {
    if (!this.onPose || down.button !== PRIMARY_BUTTON) return;
    const from = this.#groundAt(down);
    if (!from) return;
    const poseFor = (event: PointerEvent): Pose => {
      const isDrag = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > DRAG_PIXELS;
      const to = isDrag ? (this.#groundAt(event) ?? from) : from;
      return poseAt(from.x, from.y, Math.atan2(to.y - from.y, to.x - from.x));
    };
    const drag = new AbortController();
    const { signal } = drag;
    canvas.setPointerCapture(down.pointerId);
    canvas.addEventListener("pointermove", (event) => this.showGoal(poseFor(event)), { signal });
    canvas.addEventListener("pointerup", (event) => this.onPose?.(poseFor(event)), { signal });
    canvas.addEventListener("lostpointercapture", () => drag.abort(), { signal });
  }
}
