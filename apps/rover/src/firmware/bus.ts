import { Alarm } from "@bogie/core/alarm";
import { type CanLink, type LinkStatus, openCanLink } from "@bogie/devices";
import { DRIVE_ORDER, Firmware } from "@bogie/rover";
import { messageOf } from "@bogie/util/errors";
import { BRAKING_TIMEOUT_MS, type BusSettings } from "./protocol.ts";

/** How long an exit waits for a motor that is out of reach while its wheel may be turning. */
const RECONNECTION_TIMEOUT_MS = 3000;
/** How long a start waits for the link's first attempt to open. */
const FIRST_ATTEMPT_MS = 300;
/** While no motor answers, the adapter is reopened this often. */
const REOPENING_GAP_MS = 3000;

/** Connects the pure `Firmware` to a real CAN link and the real clock. */
export class Bus {
  readonly settings: BusSettings;
  readonly firmware: Firmware;
  /** Resolves once the first braking frame has been sent, or could not be. */
  readonly firstAttempt: Promise<void>;
  /** The link's state. Undefined until the first attempt has an outcome. */
  status: LinkStatus | undefined;
  readonly #link: CanLink | undefined;
  readonly #alarm = new Alarm(() => this.step());
  readonly #listeners = new Set<() => void>();
  #reopenedAt = Number.NEGATIVE_INFINITY;
  /** The wheels may have been driven through this bus, so an exit must see them stop. */
  #mustConfirmRest: boolean;
  #shuttingDown = false;
  #closing: Promise<void> | undefined;

  /** An exit waits for a bus that never opened only if it is `inherited` from a process that may have driven. */
  constructor(settings: BusSettings, { inherited }: { readonly inherited: boolean }) {
    this.#mustConfirmRest = inherited;
    this.settings = settings;
    this.firmware = new Firmware(settings.parameters);
    this.firstAttempt = new Promise((resolve) => {
      setTimeout(resolve, FIRST_ATTEMPT_MS);
      this.onStep(() => {
        if (this.status) resolve();
      });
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
      this.#setStatus({ connected: false, reason: messageOf(error) });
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
    this.#reopenIfStalled(now);
    for (const listener of this.#listeners) listener();
  }

  /** Starts braking, and never arms again. */
  shutDown(): void {
    this.#shuttingDown = true;
    this.firmware.disable("shutting down");
    this.step();
  }

  /** Brakes until the wheels have stopped, and releases the adapter. Throws if they may still be turning. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    const startedAt = performance.now();
    await new Promise<void>((resolve) => {
      setTimeout(resolve, BRAKING_TIMEOUT_MS).unref();
      this.onStep(() => {
        if (this.#isAtRest() || this.#shouldGiveUp(performance.now() - startedAt)) resolve();
      });
      this.shutDown();
    });
    const hasStopped = this.#isAtRest() || !this.#mustConfirmRest;
    this.firmware.pause();
    this.#alarm.cancel();
    await this.#link?.close();
    if (!hasStopped) throw new Error("The wheels were not seen to stop. Use the kill switch.");
  }

  /** No wheel can be turning: each has been braked, or was at rest when it went out of reach. */
  #isAtRest(): boolean {
    if (this.firmware.killSwitch) return false;
    return this.firmware.resting || this.status?.connected === false;
  }

  /** Whether an exit should stop waiting for a motor that is out of reach. */
  #shouldGiveUp(waitedMs: number): boolean {
    if (!this.firmware.killSwitch) return false;
    const isBrakingOthers = this.status?.connected && !this.firmware.resting;
    if (isBrakingOthers) return false;
    return !this.#mustConfirmRest || waitedMs >= RECONNECTION_TIMEOUT_MS;
  }

  /**
   * If no motor answers on an open link, the adapter may have stalled or lost its set-up. Reopening it also discards
   * the frames that it has not taken, which must never reach the motors late.
   */
  #reopenIfStalled(now: number): void {
    if (this.firmware.silent.size < DRIVE_ORDER.length) {
      this.#reopenedAt = Number.NEGATIVE_INFINITY;
      return;
    }
    if (!this.#link?.status.connected || now < this.#reopenedAt + REOPENING_GAP_MS) return;
    // An exit ends after a count of zero frames, and each reopening would start that count again.
    const hasReopened = this.#reopenedAt > Number.NEGATIVE_INFINITY;
    if (this.#shuttingDown && hasReopened) return;
    this.#reopenedAt = now;
    this.firmware.pause();
    this.#link.reopen();
  }

  #setStatus(status: LinkStatus): void {
    this.status = status;
    this.#mustConfirmRest ||= status.connected;
    this.firmware.setConnected(status.connected);
    this.step();
  }
}
