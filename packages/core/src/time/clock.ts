import type { Handle } from "@bogie/transport";
import type { Scope } from "@bogie/util/scope";
import { checkDuration } from "../util/options.ts";
import { startWait } from "../util/wait.ts";
import type { Time } from "./time.ts";
import type { Timeline } from "./time-source.ts";

export type ClockType = "ros" | "system" | "steady";

export interface TimeJump {
  /** Negative when time went back. */
  readonly deltaMs: number;
  /** True when `use_sim_time` was switched on or off. */
  readonly sourceChanged: boolean;
}

export interface JumpOptions {
  /**
   * The smallest forward jump to report. Default: none is reported. Backward jumps and changes of source always
   * are.
   */
  readonly minForwardMs?: number;
}

export interface ClockSource extends Timeline {
  now(): Time;
  onJump?(listener: (jump: TimeJump) => void): Handle;
}

/** A source of ROS, system or steady time, such as `Node.clock`. */
export class Clock {
  readonly type: ClockType;
  readonly #source: ClockSource;
  readonly #scope: Scope;

  constructor(type: ClockType, source: ClockSource, scope: Scope) {
    this.type = type;
    this.#source = source;
    this.#scope = scope;
  }

  now(): Time {
    return this.#source.now();
  }

  /** Waits on this clock. Rejects with a `DestroyedError` if its node or context ends first. */
  async sleep(milliseconds: number, options: { readonly signal?: AbortSignal } = {}): Promise<void> {
    checkDuration("the time to sleep", milliseconds);
    const time = this.#source;
    await startWait<void>({ scope: this.#scope, time }, "a sleep to end", options, ({ scope, resolve }) => {
      scope.own(time.at(time.nowMs() + milliseconds, resolve));
    });
  }

  /**
   * Calls `listener` when the time jumps. As in ROS, only jumps of simulated time, and switches to or from it, are
   * reported.
   */
  onJump(
    listener: (jump: TimeJump) => void,
    { minForwardMs = Number.POSITIVE_INFINITY }: JumpOptions = {},
  ): Handle {
    const handle = this.#source.onJump?.((jump) => {
      if (jump.sourceChanged || jump.deltaMs < 0 || jump.deltaMs >= minForwardMs) listener(jump);
    });
    return handle ?? { close: () => {} };
  }
}
