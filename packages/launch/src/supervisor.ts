import { type Child, type ChildOptions, describeExit, type Exit, startChild } from "./child.ts";
import { plainOutput } from "./plain-output.ts";

export interface ProcessSpec extends ChildOptions {
  /** Prefixes the process's output, and names it in errors. */
  readonly name: string;
  /** The line of output that shows the process to be ready. Default: ready once started. */
  readonly ready?: RegExp;
  /** Default 30,000 ms. `Infinity` waits for ever. */
  readonly readyTimeoutMs?: number;
}

export interface Supervised extends Child {
  readonly name: string;
  /** The match of `ready`, for a process that announces an address. */
  readonly readyMatch: RegExpExecArray | undefined;
}

/** A supervised process ended unasked, or never became ready. */
export class ProcessError extends Error {
  readonly _tag = "ProcessError";
  override readonly name = "ProcessError";
  readonly processName: string;
  readonly exit: Exit | undefined;

  constructor(processName: string, what: string, lastLine: string | undefined, exit?: Exit) {
    super(`${processName} ${what}${lastLine ? `. Its last line: ${lastLine}` : ""}`);
    this.processName = processName;
    this.exit = exit;
  }
}

export interface Supervisor {
  /** Resolves when the process is ready. Rejects with a `ProcessError` if it ends or runs out of time first. */
  start(spec: ProcessSpec): Promise<Supervised>;
  /** Resolves when any process ends without having been asked to. */
  readonly failure: Promise<ProcessError>;
  /** Stops the processes one at a time, the last started first, so that each can still use the earlier ones. */
  stop(): Promise<void>;
}

export interface SupervisorOptions {
  /** Takes each line of output, already prefixed with `[name]`. Default: standard output. */
  readonly print?: (line: string) => void;
}

export function createSupervisor(options: SupervisorOptions = {}): Supervisor {
  const print = options.print ?? ((line) => void process.stdout.write(`${line}\n`));
  const children: Child[] = [];
  let stopping: Promise<void> | undefined;
  let reportFailure: (error: ProcessError) => void;
  const failure = new Promise<ProcessError>((resolve) => {
    reportFailure = resolve;
  });

  const start = (spec: ProcessSpec): Promise<Supervised> =>
    new Promise((resolve, reject) => {
      const { name, ready, readyTimeoutMs = 30_000 } = spec;
      if (stopping) throw new ProcessError(name, "was not started, as everything is stopping", undefined);
      let lastLine: string | undefined;
      let timer: NodeJS.Timeout | undefined;
      let askedToStop = false;
      let waitingFor = ready;

      const started = startChild({
        ...spec,
        onLine(raw, stream) {
          const line = plainOutput(raw);
          if (line.trim() !== "") lastLine = line;
          print(`[${name}] ${line}`);
          spec.onLine?.(line, stream);
          const readyMatch = waitingFor?.exec(line);
          if (readyMatch) becomeReady(readyMatch);
        },
      });
      const child: Child = {
        ...started,
        stop() {
          askedToStop = true;
          return started.stop();
        },
      };
      const becomeReady = (readyMatch?: RegExpExecArray): void => {
        waitingFor = undefined;
        clearTimeout(timer);
        resolve({ ...child, name, readyMatch });
      };
      children.push(child);

      void child.exited.then((exit) => {
        clearTimeout(timer);
        const error = new ProcessError(name, describeExit(exit), lastLine, exit);
        reject(error);
        if (!askedToStop && !stopping) reportFailure(error);
      });
      if (child.pid === undefined) return;
      if (!ready) becomeReady();
      else if (Number.isFinite(readyTimeoutMs)) {
        timer = setTimeout(() => {
          reject(new ProcessError(name, `was not ready after ${readyTimeoutMs / 1000} s`, lastLine));
          void child.stop();
        }, readyTimeoutMs);
      }
    });

  const stopAll = async (): Promise<void> => {
    for (const child of children.toReversed()) await child.stop();
  };

  return { start, failure, stop: () => (stopping ??= stopAll()) };
}
