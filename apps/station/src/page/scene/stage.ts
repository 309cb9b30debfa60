import type { Pose } from "@bogie/msgs/geometry_msgs";
import { quaternionFromRpy } from "@bogie/tf";
import * as THREE from "three";
import { OrbitControls } from "three/examples/jsm/controls/OrbitControls.js";
import { themeColour } from "../ui.tsx";
import type { Frames } from "./frames.ts";
import { arrow, dispose, grid } from "./shapes.ts";

const AXIS_METRES = 0.25;
/** A shorter drag is a click, and gives no direction. */
const DRAG_PIXELS = 8;
const GROUND = new THREE.Plane(new THREE.Vector3(0, 0, 1));

export const poseAt = (x: number, y: number, yaw: number): Pose => ({
  position: { x, y, z: 0 },
  orientation: quaternionFromRpy(0, 0, yaw),
});

/** The 3D picture, with z up and a grid of one metre. */
export class Stage {
  readonly scene: THREE.Scene = new THREE.Scene();
  /** While it is set, a click or drag on the ground gives a pose instead of turning the view. */
  onPose: ((pose: Pose) => void) | undefined;
  readonly #host: HTMLElement;
  readonly #renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
  readonly #camera = new THREE.PerspectiveCamera(50, 1, 0.02, 2000);
  readonly #controls: OrbitControls;
  readonly #grid = grid();
  readonly #axes = new Map<string, { readonly object: THREE.Object3D; readonly label: HTMLElement }>();
  #goal: THREE.Object3D | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
    const canvas = host.appendChild(this.#renderer.domElement);
    canvas.tabIndex = 0;
    canvas.ariaLabel = "The scene. Arrow keys move it, and with Shift turn it";
    this.#renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.#camera.up.set(0, 0, 1);
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.screenSpacePanning = false;
    this.#controls.listenToKeyEvents(canvas);
    this.#controls.addEventListener("change", () => this.#renderer.render(this.scene, this.#camera));
    const sun = new THREE.DirectionalLight(0xffffff, 2);
    sun.position.set(2, -3, 5);
    this.scene.add(this.#grid, sun, new THREE.AmbientLight(0xffffff, 1.4));
    this.look("aslant");
    canvas.addEventListener("pointerdown", (down) => this.#aim(canvas, down));
  }

  /** At the middle of `frame`'s axes, if they are shown, else at the origin. */
  look(from: "aslant" | "above", frame = ""): void {
    const target = this.#axes.get(frame)?.object.position ?? new THREE.Vector3();
    this.#controls.target.copy(target);
    this.#camera.position
      .set(from === "above" ? 0 : -3.2, from === "above" ? -0.01 : -4.2, from === "above" ? 11 : 4.4)
      .add(target);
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

  /** Names are elements over the picture. One that would cover another is left out. */
  showAxes(names: readonly string[], frames: Frames, fixedFrame: string): void {
    for (const [name, { object, label }] of this.#axes) {
      if (names.includes(name)) continue;
      dispose(object);
      label.remove();
      this.#axes.delete(name);
    }
    const taken: THREE.Vector2[] = [];
    const { clientWidth, clientHeight } = this.#host;
    for (const name of names) {
      const { object, label } = this.#axes.get(name) ?? this.#addAxes(name);
      object.visible = frames.place(object, fixedFrame, name);
      const { x, y, z } = object.position.clone().project(this.#camera);
      const at = new THREE.Vector2(((1 + x) / 2) * clientWidth, ((1 - y) / 2) * clientHeight);
      label.hidden =
        !object.visible ||
        z > 1 ||
        taken.some((other) => Math.abs(other.x - at.x) < 110 && Math.abs(other.y - at.y) < 20);
      label.style.translate = `${at.x}px ${at.y}px`;
      if (!label.hidden) taken.push(at);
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

  #addAxes(name: string): { readonly object: THREE.Object3D; readonly label: HTMLElement } {
    const axes = {
      object: new THREE.AxesHelper(AXIS_METRES),
      label: Object.assign(document.createElement("span"), { textContent: name }),
    };
    this.scene.add(axes.object);
    this.#host.append(axes.label);
    this.#axes.set(name, axes);
    return axes;
  }

  #groundAt({ offsetX, offsetY }: PointerEvent): THREE.Vector3 | null {
    const { clientWidth, clientHeight } = this.#host;
    const caster = new THREE.Raycaster();
    caster.setFromCamera(
      new THREE.Vector2((2 * offsetX) / clientWidth - 1, 1 - (2 * offsetY) / clientHeight),
      this.#camera,
    );
    return caster.ray.intersectPlane(GROUND, new THREE.Vector3());
  }

  #aim(canvas: HTMLElement, down: PointerEvent): void {
    const from = this.onPose && down.button === 0 && this.#groundAt(down);
    if (!from) return;
    const poseFor = (event: PointerEvent): Pose => {
      const isDrag = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > DRAG_PIXELS;
      const to = (isDrag && this.#groundAt(event)) || from;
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
