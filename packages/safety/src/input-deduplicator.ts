import { SenderTable } from "./sender-table.ts";

/**
 * Merges a topic with copies of its messages that travel by other paths. Each message is accepted at most once, and
 * never after a newer one. Messages are identified by their sender and sequence number.
 */
export class InputDeduplicator {
  readonly #lastCopy = new SenderTable<bigint>();
  readonly #lastOriginal = new SenderTable<bigint>();

  /** Whether to use a message of the topic itself. A sender that makes no copies is always accepted. */
  acceptOriginal(sender: string, sequence: bigint): boolean {
    this.#lastOriginal.set(sender, sequence);
    const lastCopy = this.#lastCopy.get(sender);
    return lastCopy === undefined || sequence > lastCopy;
  }

  /**
   * Whether to use a copy. Its sender must also be heard on the topic, so that copies cannot bypass a multiplexer.
   * It may overtake the topic only once message `after` has been reached, so that it does not skip a short press.
   */
  acceptCopy(sender: string, sequence: bigint, after: bigint): boolean {
    const lastOriginal = this.#lastOriginal.get(sender);
    if (lastOriginal === undefined) return false;
    const lastCopy = this.#lastCopy.get(sender) ?? lastOriginal;
    if (sequence <= lastOriginal || sequence <= lastCopy) return false;
    if (lastOriginal < after && lastCopy < after) return false;
    this.#lastCopy.set(sender, sequence);
    return true;
  }
}
