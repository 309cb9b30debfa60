const MAX_SENDERS = 64;

/** One value for each of the 64 senders that were set most recently. */
export class SenderTable<Value> extends Map<string, Value> {
  override set(sender: string, value: Value): this {
    this.delete(sender);
    const [oldest] = this.keys();
    if (oldest !== undefined && this.size >= MAX_SENDERS) this.delete(oldest);
    return super.set(sender, value);
  }
}
