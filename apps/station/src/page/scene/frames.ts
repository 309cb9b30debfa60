import type { Node, TimeFields } from "@bogie/core";
import { Buffer, type FrameInfo, TransformListener } from "@bogie/tf";
import type { Object3D } from "three";
import type { Resource } from "../hooks.ts";
import { setPose } from "./shapes.ts";

const MAX_FRAMES = 1000;
const IDENTITY = { position: { x: 0, y: 0, z: 0 }, orientation: { x: 0, y: 0, z: 0, w: 1 } };

export interface Frame extends FrameInfo {
  /** The time since the transform's stamp last changed, on the page's clock. 0 for a static transform. */
  readonly ageMs: number;
}

/** The scene's tf buffer. */
export class Frames {
  readonly #buffer = new Buffer({ maxFrames: MAX_FRAMES });
  readonly #lastChanges = new Map<string, { readonly stamp: bigint; readonly at: number }>();

  /** Fills the buffer from /tf and /tf_static until the result is destroyed. */
  listen(node: Node): Resource {
    return new TransformListener(this.#buffer, node);
  }

  list(): Frame[] {
    const now = performance.now();
    return this.#buffer.getFrames().map((info) => {
      const known = this.#lastChanges.get(info.frame);
      const change =
        known?.stamp === info.newest.nanoseconds ? known : { stamp: info.newest.nanoseconds, at: now };
      this.#lastChanges.set(info.frame, change);
      return { ...info, ageMs: info.isStatic ? 0 : now - change.at };
    });
  }

  /**
   * Moves `object` to the pose of `frame` in `target`. Uses the transform at `stamp` if the buffer has one, and
   * otherwise the newest. Returns false if tf does not connect the two frames.
   */
  place(object: Object3D, target: string, frame: string, stamp?: TimeFields): boolean {
    const source = frame.replace(/^\//, "");
    if (!source || !target) return false;
    if (source === target) {
      setPose(object, IDENTITY);
      return true;
    }
    const time = this.#buffer.canTransform(target, source, stamp) ? stamp : undefined;
    if (!this.#buffer.canTransform(target, source, time)) return false;
    const { translation, rotation } = this.#buffer.lookupTransform(target, source, time).transform;
    setPose(object, { position: translation, orientation: rotation });
    return true;
  }
}

/** The frames that have children but no parent, sorted. */
export function rootsOf(frames: readonly Frame[]): string[] {
  const children = new Set(frames.map(({ frame }) => frame));
  return [...new Set(frames.map(({ parent }) => parent))].filter((parent) => !children.has(parent)).sort();
}
