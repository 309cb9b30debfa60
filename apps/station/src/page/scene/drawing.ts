import type { TimeFields } from "@bogie/core";
import type { Object3D } from "three";
import type { Frames } from "./frames.ts";

/** One message as a 3D object, in the message's own tf frame. */
export interface Drawing {
  readonly object: Object3D;
  readonly frame: string;
  readonly stamp?: TimeFields;
  /** For a drawing with moving parts: places them by tf, and returns a description of any problem. */
  update?(frames: Frames): string | undefined;
}
