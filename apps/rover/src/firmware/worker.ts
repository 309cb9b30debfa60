import { Bus } from "./bus.ts";
import type { BusSettings, Heartbeat } from "./protocol.ts";

/** The least time between two heartbeats of the same phase. */
const HEARTBEAT_GAP_MS = { starting: 200, turning: 150, resting: 400 };
/** Heartbeats are sent after steps of the bus, to show that it works. So an idle bus is stepped this often. */
const IDLE_STEP_MS = 600;
/** The node's start waits this long at most for braking, which takes up to 2 s at the default limit. */
const MAX_BRAKING_WAIT_MS = 2500;

/** The state of the process that owns the CAN bus, and its heartbeats to the supervisor. */
export class Worker {
  bus: Bus | undefined;
  /** Set once the ROS node is up. */
  started = false;
  /** Returns what keeps the service from doing its job, once the ROS node is up. */
  findProblem: (() => string | undefined) | undefined;
  /** Resolves on a stop signal, or when the supervisor is gone. */
  readonly stopped: Promise<void>;
  stopping = false;
  #lastHeartbeat: { readonly phase: Heartbeat["phase"]; readonly at: number } | undefined;
  #unsentMessages = 0;
  readonly #idleTimer = setInterval(() => this.#onIdle(), IDLE_STEP_MS);

  constructor() {
    this.stopped = new Promise((resolve) => {
      const stop = (): void => {
        this.stopping = true;
        this.bus?.shutDown();
        resolve();
      };
      for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, stop);
      if (!process.connected) stop();
    });
  }

  /**
   * Opens the bus and starts braking, unless it is already open with these settings.
   * `inherited` says that a previous worker used the bus, and may have left the wheels turning.
   */
  async openBus(settings: BusSettings, { inherited }: { readonly inherited: boolean }): Promise<Bus> {
    if (this.bus && JSON.stringify(this.bus.settings) === JSON.stringify(settings)) return this.bus;
    // A bus with other settings is open if the parameter file was edited since the previous worker read it.
    await this.bus?.close().catch(() => {});
    const bus = new Bus(settings, { inherited });
    this.bus = bus;
    bus.onStep(() => this.#sendHeartbeat());
    this.#send({ phase: "starting", bus: settings });
    await bus.firstAttempt;
    return bus;
  }

  /** Resolves when the wheels have stopped, the bus is unreachable, the worker is stopped, or the wait times out. */
  waitForBraking(bus: Bus): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (bus.firmware.resting || bus.status?.connected === false) resolve();
      };
      bus.onStep(check);
      check();
      setTimeout(resolve, MAX_BRAKING_WAIT_MS).unref();
      void this.stopped.then(resolve);
    });
  }

  get #phase(): Heartbeat["phase"] {
    if (!this.started) return "starting";
    return this.bus?.firmware.resting ? "resting" : "turning";
  }

  #onIdle(): void {
    if (this.bus) this.bus.step();
    else this.#sendHeartbeat();
  }

  #sendHeartbeat(): void {
    const now = performance.now();
    const phase = this.#phase;
    const last = this.#lastHeartbeat;
    if (phase === last?.phase && now - last.at < HEARTBEAT_GAP_MS[phase]) return;
    this.#lastHeartbeat = { phase, at: now };
    this.#idleTimer.refresh();
    // Heartbeats must not pile up for a supervisor that is frozen.
    if (this.#unsentMessages === 0) this.#send({ phase, problem: this.findProblem?.() });
  }

  #send(heartbeat: Heartbeat): void {
    if (!process.connected) return;
    this.#unsentMessages++;
    process.send?.(heartbeat, () => {
      this.#unsentMessages--;
    });
  }
}
