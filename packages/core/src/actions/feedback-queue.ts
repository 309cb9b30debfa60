import { Scope } from "@bogie/util/scope";
import type { NodeBase } from "../base.ts";
import { InvalidArgumentError } from "../errors.ts";
import { Dispatcher } from "../topics/dispatcher.ts";
import { iterate } from "../topics/iterate.ts";

/** Queues one goal's feedback for a callback or a loop. The end is queued too, so it follows all earlier feedback. */
export class FeedbackQueue<Feedback> {
  readonly #base: NodeBase;
  readonly #dispatcher: Dispatcher<{ readonly value: Feedback } | "end">;
  readonly #loops = new Scope();

  constructor(base: NodeBase, depth: number) {
    this.#base = base;
    // One extra place is for the end marker.
    this.#dispatcher = new Dispatcher(base.context, depth + 1);
  }

  get droppedCount(): number {
    return this.#dispatcher.droppedCount;
  }

  add(value: Feedback): void {
    this.#push({ value });
  }

  end(): void {
    this.#push("end");
  }

  sendTo(what: string, callback: (feedback: Feedback) => unknown): void {
    const { reporter, scope } = this.#base;
    this.#dispatcher.setConsumer((item) => {
      if (item === "end" || scope.closed) return undefined;
      return reporter.guard(what, () => callback(item.value));
    });
  }

  iterate(): AsyncIterableIterator<Feedback> {
    if (this.#dispatcher.hasConsumer)
      throw new InvalidArgumentError("the goal's feedback already has a callback or a loop reading it");
    return iterate(this.#dispatcher, this.#loops, (item) => {
      if (item !== "end") return item;
      this.#loops.close();
      return undefined;
    });
  }

  #push(item: { readonly value: Feedback } | "end"): void {
    const arrivedMs = this.#base.context.time.nowMs();
    this.#dispatcher.add({
      sender: "",
      item,
      bytes: 0,
      sentMs: arrivedMs,
      arrivedMs,
      expiresAtMs: Number.POSITIVE_INFINITY,
    });
  }
}
