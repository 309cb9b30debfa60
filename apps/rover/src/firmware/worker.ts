// Loads only what braking needs. The runtime follows once the wheels rest.
import { Bus } from "./bus.ts";
import { type BusSettings, type Handover, type Heartbeat, NODE_NAME } from "./handover.ts";

const BEAT_GAP_MS = { starting: 200, turning: 150, resting: 400 };
/** The bus is stepped at least this often, so that a heartbeat shows it to be working. */
const IDLE_STEP_MS = 600;
/** The status and the emergency stop wait this long at most for braking, which at its default takes up to 2 s. */
const BRAKE_FIRST_MS = 2500;

/** The process that owns the bus, and its line to the supervisor. */
export class Worker {
  bus: Bus | undefined;
  /** Set once the node is up. */
  started = false;
  /** What keeps the service from doing its job, once the node is up. */
  findProblem: (() => string | undefined) | undefined;
  /** Resolves on a stop signal, or when the supervisor is gone. */
  readonly stopped: Promise<void>;
  stopping = false;
  #last: { readonly phase: Heartbeat["phase"]; readonly at: number } | undefined;
  #unsent = 0;
  readonly #idle = setInterval(() => (this.bus ? this.bus.step() : this.#beat()), IDLE_STEP_MS);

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

  /** Opens the bus and starts braking, unless it is open with these settings. */
  async open(settings: BusSettings, inherited = false): Promise<Bus> {
    if (this.bus && JSON.stringify(this.bus.settings) === JSON.stringify(settings)) return this.bus;
    // The parameter file was edited since the last worker read it.
    await this.bus?.close().catch(() => {});
    const bus = new Bus(settings, inherited);
    this.bus = bus;
    bus.onStep(() => this.#beat());
    this.#send({ phase: "starting", bus: settings });
    await bus.tried;
    return bus;
  }

  /** Resolves when the wheels rest or are out of reach, or when waiting for that must end. */
  braked(bus: Bus): Promise<void> {
    return new Promise((resolve) => {
      const check = (): unknown => (bus.firmware.resting || bus.status?.connected === false) && resolve();
      bus.onStep(check);
      check();
      setTimeout(resolve, BRAKE_FIRST_MS).unref();
      void this.stopped.then(resolve);
    });
  }

  #beat(): void {
    const now = performance.now();
    const phase = !this.started ? "starting" : this.bus?.firmware.resting ? "resting" : "turning";
    if (phase === this.#last?.phase && now - this.#last.at < BEAT_GAP_MS[phase]) return;
    this.#last = { phase, at: now };
    this.#idle.refresh();
    // Nothing piles up for a frozen supervisor.
    if (this.#unsent === 0) this.#send({ phase, problem: this.findProblem?.() });
  }

  #send(heartbeat: Heartbeat): void {
    if (!process.connected) return;
    this.#unsent++;
    process.send?.(heartbeat, () => this.#unsent--);
  }
}

/** However it is stopped, it first brakes the wheels to rest. Resolves to the exit code. */
export async function work(args: readonly string[], handover: Handover): Promise<number> {
  const worker = new Worker();
  // Loading the runtime blocks this thread, for a second on a busy computer, and no zero is sent meanwhile.
  if (handover.bus) await worker.braked(await worker.open(handover.bus, true));
  if (!(handover.stopping || worker.stopping)) return (await import("./service.ts")).serve(args, worker);
  try {
    await worker.bus?.close();
    return 0;
  } catch (error) {
    process.stderr.write(`${NODE_NAME}: ${error instanceof Error ? error.message : error}\n`);
    return 1;
  }
}
