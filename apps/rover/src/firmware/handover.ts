// What the supervisor and its worker tell each other.
import type { FirmwareParameters } from "@bogie/rover";

export const NODE_NAME = "drive_firmware_node";
/** Marks a worker, and holds its `Handover` as JSON. */
export const WORKER_VARIABLE = "BOGIE_FIRMWARE_WORKER";

/** Enough to brake from top speed at the lowest braking limit. */
export const BRAKING_TIMEOUT_MS = 10_000;
/** A worker's whole exit. */
export const STOP_TIMEOUT_MS: number = BRAKING_TIMEOUT_MS + 2000;

export interface BusSettings {
  readonly address: string;
  readonly parameters: FirmwareParameters;
}

export interface Handover {
  /** The last worker's, so that this one can brake before it loads the runtime or reads a file. */
  readonly bus?: BusSettings;
  /** Brake, and exit. */
  readonly stopping?: boolean;
}

/** From the worker's event loop. */
export interface Heartbeat {
  /** Starting takes long steps, and resting wheels can wait a little longer than turning ones. */
  readonly phase: "starting" | "resting" | "turning";
  /** What keeps the service from doing its job. The supervisor reports it. */
  readonly problem?: string | undefined;
  /** Sent when it changes. */
  readonly bus?: BusSettings;
}
