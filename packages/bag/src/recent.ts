import { type BagMessage, latchedDepth, type TopicDescription } from "./topic.ts";

type Message = BagMessage<TopicDescription>;

/** Messages are grouped into slices of this length, and evicted a slice at a time. */
const SLICE_MS = 1000;
/** The memory that a message takes besides its data. Its overhead on the disk is smaller. */
const OVERHEAD_BYTES = 256;

export const memoryCostOf = ({ data }: Message): number => data.length + OVERHEAD_BYTES;

/**
 * The black box's buffer. It holds the messages of the last `keepMs`, and the latched messages from before then
 * that a late subscriber would still get. Times are milliseconds on the steady clock.
 */
export class RecentMessages {
  /** The number of messages that were dropped early because the buffer was full. */
  droppedCount = 0;
  readonly #keepMs: number;
  readonly #maxBytes: number;
  readonly #slices: { readonly endsAt: number; readonly messages: Message[] }[] = [];
  readonly #latched = new Map<TopicDescription, Message[]>();
  #bytes = 0;
  #latchedBytes = 0;

  constructor(keepMs: number, maxBytes: number) {
    this.#keepMs = keepMs;
    this.#maxBytes = maxBytes;
  }

  get bytes(): number {
    return this.#bytes + this.#latchedBytes;
  }

  add(message: Message, now: number): void {
    if (memoryCostOf(message) > this.#maxBytes / 2) {
      this.droppedCount++;
      return;
    }
    const newest = this.#slices.at(-1);
    if (newest && now < newest.endsAt) newest.messages.push(message);
    else this.#slices.push({ endsAt: now + SLICE_MS, messages: [message] });
    this.#bytes += memoryCostOf(message);
    this.#trim(now);
  }

  /**
   * Lists the messages, oldest first. Older latched messages get the log time of the first recent message, so that
   * playback does not begin with a long wait.
   */
  list(now: number): Message[] {
    this.#trim(now);
    const messages = this.#slices.flatMap((slice) => slice.messages);
    const latched = [...this.#latched.values()].flat();
    return [
      ...latched.map((message) => ({ ...message, logTime: messages[0]?.logTime ?? message.logTime })),
      ...messages,
    ];
  }

  #trim(now: number): void {
    for (let oldest = this.#slices[0]; oldest; oldest = this.#slices[0]) {
      const isOld = oldest.endsAt <= now - this.#keepMs;
      if (!isOld && this.bytes <= this.#maxBytes) return;
      if (!isOld) this.droppedCount += oldest.messages.length;
      this.#slices.shift();
      for (const message of oldest.messages) this.#evict(message);
    }
  }

  /** Removes a message from the recent ones. A latched one is kept apart, in at most half of the buffer. */
  #evict(message: Message): void {
    this.#bytes -= memoryCostOf(message);
    const depth = latchedDepth(message.topic);
    if (depth === 0) return;
    const kept = this.#latched.get(message.topic) ?? [];
    this.#latched.set(message.topic, kept);
    kept.push(message);
    this.#latchedBytes += memoryCostOf(message);
    while (kept.length > depth || this.#latchedBytes > this.#maxBytes / 2) {
      const oldest = kept.shift();
      if (!oldest) break;
      this.#latchedBytes -= memoryCostOf(oldest);
    }
  }
}
