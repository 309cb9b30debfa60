import { Alarm } from "@bogie/core/alarm";
import { type CanLink, type LinkStatus, openCanLink } from "@bogie/devices";
import { Firmware } from "@bogie/rover";
import { BRAKING_TIMEOUT_MS, type BusSettings } from "./handover.ts";

/** How long an exit waits for a motor that is out of reach while its wheel may be turning. */
const RECONNECTION_TIMEOUT_MS = 3000;
const FIRST_ATTEMPT_MS = 300;
const REOPENING_GAP_MS = 3000;

/** Runs the firmware's decisions on a real link and clock. */
export class Bus {
  readonly settings: BusSettings;
  readonly firmware: Firmware;
  /** Resolves once the first braking frame has been sent, or could not be. */
  readonly tried: Promise<void>;
  /** Undefined until the first attempt has an outcome. */
  status: LinkStatus | undefined;
  readonly #link: CanLink | undefined;
  readonly #alarm = new Alarm(() => this.step());
  readonly #listeners = new Set<() => void>();
  #reopenedAt = Number.NEGATIVE_INFINITY;
  #owesBraking: boolean;
  #shuttingDown = false;
  #closing: Promise<void> | undefined;

  /** An exit waits for a bus that never opened only if it is `inherited` from a process that may have driven. */
  constructor(settings: BusSettings, inherited: boolean) {
    this.#owesBraking = inherited;
    this.settings = settings;
    this.firmware = new Firmware(settings.parameters);
    this.tried = new Promise((resolve) => {
      setTimeout(resolve, FIRST_ATTEMPT_MS);
      this.onStep(() => this.status && resolve());
    });
    try {
      this.#link = openCanLink(settings.address, {
        onFrame: (frame) => {
          this.firmware.receive(frame, performance.now());
          this.step();
        },
        onStatus: (status) => this.#setStatus(status),
      });
    } catch (error) {
      this.#setStatus({ connected: false, reason: error instanceof Error ? error.message : String(error) });
    }
  }

  /** `listener` runs after every step. */
  onStep(listener: () => void): void {
    this.#listeners.add(listener);
  }

  /** Call this after every change to the firmware. */
  step(): void {
    const now = performance.now();
    const { frame, wakeAt } = this.firmware.step(now);
    this.#alarm.set(wakeAt);
    if (frame && !this.#link?.send(frame)) this.firmware.frameRefused();
    if (this.firmware.silent.size < 4) this.#reopenedAt = Number.NEGATIVE_INFINITY;
    else if (this.#link?.status.connected && now >= this.#reopenedAt + REOPENING_GAP_MS) this.#reopen(now);
    for (const listener of this.#listeners) listener();
  }

  shutDown(): void {
    this.#shuttingDown = true;
    this.firmware.disable("shutting down");
    this.step();
  }

  /** Brakes until the wheels rest, and releases the adapter. Throws if they may still be turning. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    const { firmware } = this;
    const startedAt = performance.now();
    const isSafe = (): boolean =>
      !firmware.killSwitch && (firmware.resting || this.status?.connected === false);
    const isHopeless = (): boolean => {
      const connected = this.status?.connected;
      if (!firmware.killSwitch || (connected && !firmware.resting)) return false;
      return !this.#owesBraking || performance.now() - startedAt >= RECONNECTION_TIMEOUT_MS;
    };
    await new Promise<void>((resolve) => {
      setTimeout(resolve, BRAKING_TIMEOUT_MS).unref();
      this.onStep(() => (isSafe() || isHopeless()) && resolve());
      this.shutDown();
    });
    const stopped = isSafe() || !this.#owesBraking;
    firmware.pause();
    this.#alarm.cancel();
    await this.#link?.close();
    if (!stopped) throw new Error("The wheels were not seen to stop. Use the kill switch.");
  }

  /** Frames that a stalled adapter has not taken must never reach the motors late, and it may need setting up. */
  #reopen(now: number): void {
    // An exit counts its zeros, which a reopening would start again.
    if (this.#shuttingDown && this.#reopenedAt > Number.NEGATIVE_INFINITY) return;
    this.#reopenedAt = now;
    this.firmware.pause();
    this.#link?.reopen();
  }

  #setStatus(status: LinkStatus): void {
    this.status = status;
    this.#owesBraking ||= status.connected;
    this.firmware.setConnected(status.connected);
    this.step();
  }
}
