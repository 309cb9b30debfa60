// One worker, as its supervisor sees it: a child process that must keep sending heartbeats.
import { type ChildProcess, spawn } from "node:child_process";
import { startGuard } from "@bogie/process/guard";
import { delegateReadySignal } from "@bogie/process/ready";
import {
  type BusSettings,
  type Handover,
  type Heartbeat,
  STOP_TIMEOUT_MS,
  WORKER_VARIABLE,
} from "./protocol.ts";

/** How long a running worker may be silent. With the time that a new one takes, this must stay under 2 s. */
const HEARTBEAT_TIMEOUT_MS = { turning: 600, resting: 1300 };
/** If it was the supervisor that stalled, heartbeats are waiting to be read. This gives it the time to read them. */
const RECHECK_MS = 30;
/** How long to wait for a killed worker's exit. It sends no more frames, even if the kernel is slow to remove it. */
const KILL_WAIT_MS = 200;
/** For tens of messages a second, V8's optimiser and a growing nursery cost more than they save. */
const NODE_FLAGS = ["--no-opt", "--max-semi-space-size=1"];

export interface WorkerEnding {
  /** Null unless it exited by itself. */
  readonly code: number | null;
  readonly hung: boolean;
  /** Completes a sentence that starts with the worker's name. */
  readonly description: string;
}

function workerEnvironment(handover: Handover, isOnTerminal: boolean): NodeJS.ProcessEnv {
  const env = { ...process.env, ...delegateReadySignal() };
  // The worker writes to a pipe, and would otherwise leave out the colours.
  const colours = isOnTerminal ? { RCUTILS_COLORIZED_OUTPUT: "1" } : {};
  // Node.js parses extra certificates before it runs any code, which can double the time until the first zero.
  const needsCertificates = /^\s*wss:/i.test(process.env.BOGIE_ROUTER ?? "");
  const certificates = needsCertificates ? {} : { NODE_EXTRA_CA_CERTS: undefined };
  return { ...colours, ...env, ...certificates, [WORKER_VARIABLE]: JSON.stringify(handover) };
}

export class WorkerProcess {
  /** Resolves when it has exited, or has been killed for hanging. */
  readonly ended: Promise<WorkerEnding>;
  readonly startedAt: number = performance.now();
  /** These three are from its last heartbeat. */
  bus: BusSettings | undefined;
  started = false;
  problem: string | undefined;
  readonly #child: ChildProcess;

  /** Runs this process's own command line again, as a worker. `startTimeoutMs` is its allowed silence while starting. */
  constructor(handover: Handover, startTimeoutMs: number) {
    this.bus = handover.bus;
    // A terminal held by Ctrl-S blocks whoever writes to it, which must not be the worker.
    const isOnTerminal = process.stderr.isTTY === true;
    // If the supervisor is killed, the guard wakes and stops the worker, even a frozen one.
    const guard = startGuard(STOP_TIMEOUT_MS);
    this.#child = spawn(process.execPath, [...NODE_FLAGS, ...process.execArgv, ...process.argv.slice(1)], {
      env: workerEnvironment(handover, isOnTerminal),
      // Standard output is relayed, so that closing it stops the supervisor, not one worker after another.
      stdio: ["ignore", "pipe", isOnTerminal ? "pipe" : "inherit", "ipc"],
      // It has its own process group, so that it lives to brake when the supervisor's group is killed.
      detached: true,
    });
    if (this.#child.pid !== undefined) guard.watch(this.#child.pid);
    this.#child.stdout?.pipe(process.stdout, { end: false });
    this.#child.stderr?.pipe(process.stderr, { end: false });
    this.ended = this.#watch(startTimeoutMs).finally(() => guard.release());
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  /** Asks it to brake and exit. A frozen process acts on that only once it is continued. */
  stop(): void {
    this.#child.kill("SIGTERM");
    if (process.platform !== "win32") this.#child.kill("SIGCONT");
  }

  #watch(startTimeoutMs: number): Promise<WorkerEnding> {
    const child = this.#child;
    let hung = false;
    let timer: NodeJS.Timeout | undefined;
    /** Replaces whatever was scheduled before. */
    const schedule = (delayMs: number, run: () => void): void => {
      clearTimeout(timer);
      timer = setTimeout(run, delayMs);
    };
    return new Promise<WorkerEnding>((resolve) => {
      const end = (code: number | null, description: string): void =>
        resolve({ code, hung, description: hung ? "hung" : description });
      const kill = (): void => {
        hung = true;
        child.removeAllListeners("message");
        child.kill("SIGKILL");
        schedule(KILL_WAIT_MS, () => end(null, "hung"));
      };
      const expectHeartbeat = (timeoutMs: number): void =>
        schedule(timeoutMs, () => schedule(RECHECK_MS, kill));

      expectHeartbeat(startTimeoutMs);
      child.on("message", ({ phase, bus, problem }: Heartbeat) => {
        this.problem = problem;
        this.bus = bus ?? this.bus;
        this.started = phase !== "starting";
        expectHeartbeat(phase === "starting" ? startTimeoutMs : HEARTBEAT_TIMEOUT_MS[phase]);
      });
      child.on("error", (error) => {
        // Any other error is a signal that could not be sent, and the exit still follows.
        if (child.pid === undefined) end(null, `could not be started (${error.message})`);
      });
      child.on("exit", (code, signal) =>
        end(code, signal ? `was ended by ${signal}` : `exited with code ${code}`),
      );
    }).finally(() => {
      child.removeAllListeners("message");
      clearTimeout(timer);
    });
  }
}
