// What the firmware node's supervisor process and its worker process tell each other.
import type { FirmwareParameters } from "@bogie/rover";

export const NODE_NAME = "drive_firmware_node";
/** This environment variable marks a process as a worker, and holds its `Handover` as JSON. */
export const WORKER_VARIABLE = "BOGIE_FIRMWARE_WORKER";

/** Enough to brake from top speed at the lowest braking limit. */
export const BRAKING_TIMEOUT_MS = 10_000;
/** How long a worker may take to brake and exit. */
export const STOP_TIMEOUT_MS: number = BRAKING_TIMEOUT_MS + 2000;

export interface BusSettings {
  readonly address: string;
  readonly parameters: FirmwareParameters;
}

/** What the supervisor gives a new worker. */
export interface Handover {
  /** The previous worker's settings, so that this one can brake before it loads the runtime or reads a file. */
  readonly bus?: BusSettings;
  /** The service is stopping, so this worker only brakes and exits. */
  readonly stopping?: boolean;
}

/** What a worker sends from its event loop, to show that it has not hung. */
export interface Heartbeat {
  /** It sets how long the next heartbeat may take: longest while starting, and shortest while wheels turn. */
  readonly phase: "starting" | "resting" | "turning";
  /** What keeps the service from doing its job. The supervisor puts it in the health file. */
  readonly problem?: string | undefined;
  /** Sent when it changes. */
  readonly bus?: BusSettings;
}
