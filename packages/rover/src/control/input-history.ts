import { SenderTable } from "@bogie/safety";
import type { ControllerState } from "../trace/state.ts";
import type { Pad } from "./pad.ts";

type SavedHistory = Pick<ControllerState, "heard" | "lastSender" | "attendedUntil">;

/** Each sender's latest gamepad message, whether or not it was accepted. Times are monotonic milliseconds. */
export class InputHistory {
  readonly #timeoutMs: number;
  readonly #latest = new SenderTable<{ readonly pad: Pad; readonly madeAt: number }>();
  #lastSender: string | undefined;
  #activeUntil = Number.NEGATIVE_INFINITY;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** Who was heard most recently. */
  get lastSender(): string | undefined {
    return this.#lastSender;
  }

  record(sender: string, pad: Pad, ageMs: number, now: number): void {
    this.#latest.set(sender, { pad, madeAt: now - ageMs });
    this.#lastSender = sender;
    this.#activeUntil = now + this.#timeoutMs;
  }

  latestPad(sender: string): Pad | undefined {
    return this.#latest.get(sender)?.pad;
  }

  /** How long ago the sender made its latest message. */
  ageMs(sender: string, now: number): number | undefined {
    const latest = this.#latest.get(sender);
    return latest && now - latest.madeAt;
  }

  /** Whether any sender has been heard within the timeout. */
  isActive(now: number): boolean {
    return now < this.#activeUntil;
  }

  save(): SavedHistory {
    const heard = Array.from(this.#latest, ([id, latest]) => ({ id, ...latest }));
    return { heard, lastSender: this.#lastSender, attendedUntil: this.#activeUntil };
  }

  restore({ heard, lastSender, attendedUntil }: SavedHistory): void {
    for (const { id, ...latest } of heard) this.#latest.set(id, latest);
    this.#lastSender = lastSender;
    this.#activeUntil = attendedUntil;
  }
}
