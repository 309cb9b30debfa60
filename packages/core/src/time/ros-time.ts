import type { Handle } from "@bogie/transport";
import { Listeners } from "@bogie/util/listeners";
import type { Reporter } from "@bogie/util/reporter";
import type { ClockSource, TimeJump } from "./clock.ts";
import { DeadlineQueue } from "./deadline-queue.ts";
import { Time } from "./time.ts";
import type { TimeSource } from "./time-source.ts";

/**
 * A node's ROS time: the system time, or the last message on `/clock`. Timers do not use that time directly. They
 * use `nowMs`, which counts only forward progress, so a timer keeps its period when a bag is rewound, the system
 * clock is set or the source changes.
 */
export class RosTime implements ClockSource {
  readonly #real: TimeSource;
  readonly #reporter: Reporter;
  readonly #alarms = new DeadlineQueue();
  readonly #jumps = new Listeners<TimeJump>();
  #simulation: { time: Time | undefined; progressMs: number } | undefined;
  /** Added to the steady clock, so that `nowMs` continues without a jump after simulated time is switched off. */
  #offsetMs = 0;
  #wakeUp: Handle | undefined;

  constructor(real: TimeSource, reporter: Reporter) {
    this.#real = real;
    this.#reporter = reporter;
  }

  now(): Time {
    if (!this.#simulation) return new Time(this.#real.systemNs());
    // Simulated time is zero until the first message on `/clock`.
    return this.#simulation.time ?? new Time();
  }

  nowMs(): number {
    return this.#simulation?.progressMs ?? this.#real.nowMs() + this.#offsetMs;
  }

  at(deadlineMs: number, callback: () => void): Handle {
    const alarm = this.#alarms.add(deadlineMs, callback);
    this.#rearm();
    return {
      close: () => {
        alarm.close();
        this.#rearm();
      },
    };
  }

  onJump(listener: (jump: TimeJump) => void): Handle {
    return this.#jumps.add((jump) => void this.#reporter.guard("a time-jump callback", () => listener(jump)));
  }

  useSimulation(simulated: boolean): void {
    if (simulated === (this.#simulation !== undefined)) return;
    const before = this.now();
    const progressMs = this.nowMs();
    this.#simulation = simulated ? { time: undefined, progressMs } : undefined;
    this.#offsetMs = progressMs - this.#real.nowMs();
    this.#rearm();
    this.#jumps.emit({ deltaMs: this.now().msSince(before), sourceChanged: true });
  }

  setSimulatedTime(time: Time): void {
    if (!this.#simulation) return;
    const deltaMs = time.msSince(this.now());
    // Round to whole nanoseconds, or floating-point error would leave a hundred steps of 0.1 ms just short of 10 ms.
    if (this.#simulation.time && deltaMs > 0) {
      this.#simulation.progressMs = Math.round((this.#simulation.progressMs + deltaMs) * 1e6) / 1e6;
    }
    this.#simulation.time = time;
    if (deltaMs !== 0) this.#jumps.emit({ deltaMs, sourceChanged: false });
    this.#fireDue();
  }

  /** A nanosecond of slack absorbs the rounding of deadlines. */
  #dueMs(): number {
    return this.nowMs() + 1e-6;
  }

  #fireDue(): void {
    const dueMs = this.#dueMs();
    for (let alarm = this.#alarms.takeDue(dueMs); alarm; alarm = this.#alarms.takeDue(dueMs)) {
      alarm.callback();
    }
    this.#rearm();
  }

  /**
   * Sets one real timer for the earliest alarm. In a simulation, an alarm that is not yet due waits for `/clock`
   * instead.
   */
  #rearm(): void {
    this.#wakeUp?.close();
    const { earliestMs } = this.#alarms;
    const waitsForClock = this.#simulation !== undefined && earliestMs > this.#dueMs();
    const deadlineMs = this.#simulation ? this.#real.nowMs() : earliestMs - this.#offsetMs;
    this.#wakeUp = waitsForClock ? undefined : this.#real.at(deadlineMs, () => this.#fireDue());
  }
}
