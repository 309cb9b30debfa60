/** How many senders are remembered, so that a stream of new ones cannot use up the memory. */
export const MAX_SENDERS = 64;

/** One value for each sender. When it is full, the sender whose value was set longest ago is forgotten. */
export class SenderTable<Value> extends Map<string, Value> {
  override set(sender: string, value: Value): this {
    // A Map keeps the order of insertion, so deleting first makes this sender the newest.
    this.delete(sender);
    const [oldest] = this.keys();
    if (oldest !== undefined && this.size >= MAX_SENDERS) this.delete(oldest);
    return super.set(sender, value);
  }
}
