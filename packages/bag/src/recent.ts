import { type BagMessage, latchedDepth, type TopicDescription } from "./topic.ts";

type Message = BagMessage<TopicDescription>;

const SLICE_MS = 1000;
/** What a message takes besides its data, in memory. On the disk it takes less. */
const OVERHEAD_BYTES = 256;

export const costOf = ({ data }: Message): number => data.length + OVERHEAD_BYTES;

/** The last while of messages, and the latched ones that still held at its start. Times are monotonic milliseconds. */
export class RecentMessages {
  /** Messages that were given up early, for want of room. */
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
    if (costOf(message) > this.#maxBytes / 2) return void this.droppedCount++;
    const newest = this.#slices.at(-1);
    if (newest && now < newest.endsAt) newest.messages.push(message);
    else this.#slices.push({ endsAt: now + SLICE_MS, messages: [message] });
    this.#bytes += costOf(message);
    this.#trim(now);
  }

  /** An older latched message takes the time of the first of the others, or playing would begin with a long wait. */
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
      for (const message of oldest.messages) this.#retire(message);
    }
  }

  #retire(message: Message): void {
    this.#bytes -= costOf(message);
    const depth = latchedDepth(message.topic);
    if (depth === 0) return;
    const kept = this.#latched.get(message.topic) ?? [];
    this.#latched.set(message.topic, kept);
    kept.push(message);
    this.#latchedBytes += costOf(message);
    while (kept.length > depth || this.#latchedBytes > this.#maxBytes / 2) {
      const oldest = kept.shift();
      if (!oldest) break;
      this.#latchedBytes -= costOf(oldest);
    }
  }
}
