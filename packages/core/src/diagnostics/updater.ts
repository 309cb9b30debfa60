import type { MessageInput } from "@bogie/cdr";
import { DiagnosticArray, DiagnosticStatus } from "@bogie/msgs/diagnostic_msgs";
import type { Handle } from "@bogie/transport";
import { messageOf } from "@bogie/util/errors";
import { printable } from "@bogie/util/printable";
import { InvalidArgumentError } from "../errors.ts";
import type { Node } from "../node.ts";
import type { Timer } from "../time/timer.ts";
import type { Publisher } from "../topics/publisher.ts";
import { checkChoice, checkOptionNames } from "../util/options.ts";

export type DiagnosticLevel = "ok" | "warn" | "error" | "stale";

/** What a diagnostic task returns. It is published as one `DiagnosticStatus`. */
export interface DiagnosticReport {
  readonly level: DiagnosticLevel;
  /** A short summary for a person to read. */
  readonly message?: string;
  /** Details, published as key-value pairs of text. */
  readonly values?: Readonly<Record<string, string | number | bigint | boolean>>;
}

export interface DiagnosticUpdaterOptions {
  /** Identifies the device in each report. Default `none`. */
  readonly hardwareId?: string;
  /**
   * The time between reports, in ROS time. Default 1000. The parameter `diagnostic_updater.period`, in seconds,
   * overrides it.
   */
  readonly periodMs?: number;
}

const PERIOD_PARAMETER = "diagnostic_updater.period";
const LEVELS: Readonly<Record<DiagnosticLevel, number>> = {
  ok: DiagnosticStatus.OK,
  warn: DiagnosticStatus.WARN,
  error: DiagnosticStatus.ERROR,
  stale: DiagnosticStatus.STALE,
};

/** Runs named tasks periodically, and publishes their reports on `/diagnostics`. It ends with its node. */
export class DiagnosticUpdater {
  hardwareId: string;
  readonly #node: Node;
  readonly #tasks = new Map<string, () => DiagnosticReport>();
  readonly #publisher: Publisher<DiagnosticArray>;
  readonly #timer: Timer;

  constructor(node: Node, options: DiagnosticUpdaterOptions = {}) {
    checkOptionNames("a diagnostic updater", options, ["hardwareId", "periodMs"]);
    const { hardwareId = "none", periodMs = 1000 } = options;
    const period = node.hasParameter(PERIOD_PARAMETER)
      ? node.getParameter(PERIOD_PARAMETER)
      : node.declareParameter(PERIOD_PARAMETER, periodMs / 1000, {
          description: "Seconds between reports on /diagnostics",
          readOnly: true,
        });
    this.hardwareId = hardwareId;
    this.#node = node;
    this.#timer = node.createTimer(Number(period.value) * 1000, () => this.forceUpdate());
    this.#publisher = node.createPublisher(DiagnosticArray, "/diagnostics");
  }

  /**
   * Adds a task, which is run for each report. If it throws, it is reported at the level `error`, and the other
   * tasks still run. Close the result to remove the task.
   */
  add(name: string, task: () => DiagnosticReport): Handle {
    if (this.#tasks.has(name))
      throw new InvalidArgumentError(`there is already a diagnostic task named ${JSON.stringify(name)}`);
    this.#tasks.set(name, task);
    return {
      close: () => {
        // The name may belong to a newer task by now.
        if (this.#tasks.get(name) === task) this.#tasks.delete(name);
      },
    };
  }

  /** Runs the tasks and publishes now. */
  forceUpdate(): void {
    this.#publish(Array.from(this.#tasks, ([name, task]) => this.#run(name, task)));
  }

  /** Publishes this level and message for every task without running any, for instance before shutting down. */
  broadcast(level: DiagnosticLevel, message: string): void {
    this.#publish(Array.from(this.#tasks.keys(), (name) => this.#status(name, { level, message })));
  }

  destroy(): void {
    this.#timer.cancel();
    this.#publisher.destroy();
  }

  #publish(status: MessageInput<DiagnosticStatus>[]): void {
    if (status.length > 0) this.#publisher.publish({ header: { stamp: this.#node.now().toMsg() }, status });
  }

  #run(name: string, task: () => DiagnosticReport): MessageInput<DiagnosticStatus> {
    try {
      return this.#status(name, task());
    } catch (error) {
      return this.#status(name, { level: "error", message: `the task failed: ${messageOf(error)}` });
    }
  }

  #status(
    name: string,
    { level, message = "", values = {} }: DiagnosticReport,
  ): MessageInput<DiagnosticStatus> {
    checkChoice("the level", level, Object.keys(LEVELS));
    return {
      level: LEVELS[level],
      name: printable(`${this.#node.name}: ${name}`),
      message: printable(message),
      hardware_id: printable(this.hardwareId),
      values: Object.entries(values).map(([key, value]) => ({
        key: printable(key),
        value: printable(String(value)),
      })),
    };
  }
}
