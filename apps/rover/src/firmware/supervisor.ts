import { type ChildProcess, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { startGuard } from "@bogie/process/guard";
import { delegateReadySignal } from "@bogie/process/ready";
import { addHealthCheck, startHealthReports } from "@bogie/service/health";
import {
  type BusSettings,
  type Handover,
  type Heartbeat,
  NODE_NAME,
  STOP_TIMEOUT_MS,
  WORKER_VARIABLE,
} from "./handover.ts";

/** How long a worker may be silent. With the time that a new one takes, this must stay under 2 s. */
const PATIENCE_MS = { turning: 600, resting: 1300 };
/** For a replacement's start. It doubles each time, so that a slow computer still gets a worker. */
const STARTING_PATIENCE_MS = 1500;
const LONGEST_PATIENCE_MS = 20_000;
/** If it was this process that stalled, heartbeats are waiting to be read. */
const SECOND_LOOK_MS = 30;
/** A killed process sends nothing more, even if the kernel is slow to let go of it. */
const KILL_WAIT_MS = 200;
/** Before replacing workers that keep exiting. Short, as wheels may be turning. */
const BACKOFF_MS = [0, 100, 200, 400];
const STEADY_MS = 5000;
const MAX_WORKERS_WHILE_STOPPING = 2;
const USAGE_ERROR = 2;
/** For tens of messages a second, V8's optimiser and a growing nursery cost more than they save. */
const WORKER_FLAGS = ["--no-opt", "--max-semi-space-size=1"];

interface Ending {
  readonly code: number | null;
  readonly hung: boolean;
  /** Completes a sentence that starts with the worker's name. */
  readonly how: string;
}

class Worker {
  readonly ended: Promise<Ending>;
  readonly startedAt: number = performance.now();
  readonly child: ChildProcess;
  bus: BusSettings | undefined;
  started = false;
  problem: string | undefined;

  constructor(handover: Handover, startingPatienceMs: number) {
    this.bus = handover.bus;
    // A terminal held by Ctrl-S blocks whoever writes to it, which must not be the worker.
    const relayed = process.stderr.isTTY === true;
    // Wakes and stops even a frozen worker, if this process is killed.
    const guard = startGuard(STOP_TIMEOUT_MS);
    this.child = spawn(process.execPath, [...WORKER_FLAGS, ...process.execArgv, ...process.argv.slice(1)], {
      env: {
        ...(relayed && { RCUTILS_COLORIZED_OUTPUT: "1" }),
        ...process.env,
        ...delegateReadySignal(),
        // Node parses these before it runs any code, which can double the time until the first zero.
        ...(!/^\s*wss:/i.test(process.env.BOGIE_ROUTER ?? "") && { NODE_EXTRA_CA_CERTS: undefined }),
        [WORKER_VARIABLE]: JSON.stringify(handover),
      },
      // A closed standard output must stop this process, not one worker after another.
      stdio: ["ignore", "pipe", relayed ? "pipe" : "inherit", "ipc"],
      // Its own process group, so that it lives to brake when ours is killed.
      detached: true,
    });
    if (this.child.pid !== undefined) guard.watch(this.child.pid);
    this.child.stdout?.pipe(process.stdout, { end: false });
    this.child.stderr?.pipe(process.stderr, { end: false });
    this.ended = this.#watch(startingPatienceMs).finally(() => guard.release());
  }

  stop(): void {
    this.child.kill("SIGTERM");
    if (process.platform !== "win32") this.child.kill("SIGCONT");
  }

  #watch(startingPatienceMs: number): Promise<Ending> {
    const { child } = this;
    let timer: NodeJS.Timeout | undefined;
    let hung = false;
    const after = (ms: number, run: () => void): void => {
      clearTimeout(timer);
      timer = setTimeout(run, ms);
    };
    return new Promise<Ending>((resolve) => {
      const end = (code: number | null, how: string): void =>
        resolve({ code, hung, how: hung ? "hung" : how });
      const kill = (): void => {
        hung = true;
        child.removeAllListeners("message").kill("SIGKILL");
        after(KILL_WAIT_MS, () => end(null, "hung"));
      };
      const expectWithin = (ms: number): void => after(ms, () => after(SECOND_LOOK_MS, kill));
      expectWithin(startingPatienceMs);
      child.on("message", ({ phase, bus, problem }: Heartbeat) => {
        this.problem = problem;
        this.bus = bus ?? this.bus;
        this.started = phase !== "starting";
        expectWithin(phase === "starting" ? startingPatienceMs : PATIENCE_MS[phase]);
      });
      child.on("error", (error) => child.pid ?? end(null, `could not be started (${error.message})`));
      child.on("exit", (code, signal) =>
        end(code, signal ? `was ended by ${signal}` : `exited with code ${code}`),
      );
    }).finally(() => {
      child.removeAllListeners("message");
      clearTimeout(timer);
    });
  }
}

/** Keeps one worker running, with this process's own arguments, until a signal. Resolves to the exit code. */
export async function supervise(): Promise<number> {
  const say = (text: string): void => void process.stderr.write(`${NODE_NAME}: ${text}\n`);
  // Before the first worker, which must not inherit the job. Whoever reads the reports replaces a hung supervisor.
  startHealthReports(NODE_NAME);
  let worker = new Worker({}, LONGEST_PATIENCE_MS);
  addHealthCheck(() => (worker.started ? worker.problem : "starting"));
  let stopping = false;
  const stop = (): void => {
    stopping = true;
    worker.stop();
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
  process.stdout.on("error", stop);

  let everStarted = false;
  let failures = 0;
  for (let lastWorkers = 0; ; ) {
    const { code, hung, how } = await worker.ended;
    const { bus, child, started, startedAt } = worker;
    everStarted ||= started;
    // A worker that exits with a code has braked, and said what was wrong.
    if (code !== null && (stopping || code === USAGE_ERROR || !everStarted)) return code;
    if (stopping && !bus) return 0;
    if (stopping && ++lastWorkers > MAX_WORKERS_WHILE_STOPPING) {
      say(`worker ${child.pid} ${how}. The wheels were not seen to stop. Use the kill switch.`);
      return 1;
    }
    if (started && performance.now() - startedAt > STEADY_MS) failures = 0;
    if (!hung) await sleep(BACKOFF_MS[Math.min(failures, BACKOFF_MS.length - 1)]);
    worker = new Worker(
      { bus, stopping },
      Math.min(STARTING_PATIENCE_MS * 2 ** failures++, LONGEST_PATIENCE_MS),
    );
    say(`worker ${child.pid} ${how}, and worker ${worker.child.pid} replaces it`);
  }
}
