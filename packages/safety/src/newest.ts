import { SenderTable } from "./sender-table.ts";

/** Merges a topic with copies of its messages that take other paths, so that input never goes back in time. */
export class Newest {
  readonly #copied = new SenderTable<bigint>();
  readonly #seen = new SenderTable<bigint>();

  /** Whether a message of the topic itself is news. A sender that makes no copies is always believed. */
  original(sender: string, sequence: bigint): boolean {
    const isNews = sequence > (this.#copied.get(sender) ?? sequence - 1n);
    this.#seen.set(sender, sequence);
    return isNews;
  }

  /**
   * A copy counts only from a sender that is heard on the topic, so that it cannot go around a multiplexer. It
   * may overtake only once message `after` has been reached, so that it does not skip a short press.
   */
  copy(sender: string, sequence: bigint, after: bigint): boolean {
    const seen = this.#seen.get(sender);
    if (seen === undefined) return false;
    const copied = this.#copied.get(sender) ?? seen;
    const isNews = sequence > seen && sequence > copied && (seen >= after || copied >= after);
    if (isNews) this.#copied.set(sender, sequence);
    return isNews;
  }
}
