import type { Node, TimeFields } from "@bogie/core";
import { Buffer, type FrameInfo, TransformListener } from "@bogie/tf";
import type { Object3D } from "three";
import { place } from "./shapes.ts";

export interface Frame extends FrameInfo {
  /** Since its transform last changed stamp, on our own clock. 0 for a static one. */
  readonly ageMs: number;
}

/** tf, as the scene needs it. */
export class Frames {
  readonly #buffer = new Buffer({ maxFrames: 1000 });
  readonly #listener: TransformListener;
  readonly #changes = new Map<string, { readonly stamp: bigint; readonly at: number }>();

  constructor(node: Node) {
    this.#listener = new TransformListener(this.#buffer, node);
  }

  list(): Frame[] {
    const now = performance.now();
    return this.#buffer.getFrames().map((info) => {
      const known = this.#changes.get(info.frame);
      const change =
        known?.stamp === info.newest.nanoseconds ? known : { stamp: info.newest.nanoseconds, at: now };
      this.#changes.set(info.frame, change);
      return { ...info, ageMs: info.isStatic ? 0 : now - change.at };
    });
  }

  /** Puts `object` where `frame` is in `target`: at `stamp` if tf covers that, else at the latest. False if it is not known. */
  place(object: Object3D, target: string, frame: string, stamp?: TimeFields): boolean {
    const source = frame.replace(/^\//, "");
    if (!source || !target) return false;
    const times =
      source === target
        ? []
        : [stamp, undefined].filter((time) => this.#buffer.canTransform(target, source, time));
    if (source !== target && times.length === 0) return false;
    const { translation, rotation } =
      source === target
        ? { translation: { x: 0, y: 0, z: 0 }, rotation: { x: 0, y: 0, z: 0, w: 1 } }
        : this.#buffer.lookupTransform(target, source, times[0]).transform;
    place(object, { position: translation, orientation: rotation });
    return true;
  }

  destroy(): void {
    this.#listener.destroy();
  }
}

export function rootsOf(frames: readonly Frame[]): string[] {
  const children = new Set(frames.map(({ frame }) => frame));
  return [...new Set(frames.map(({ parent }) => parent))].filter((parent) => !children.has(parent)).sort();
}
