import { BagError } from "./errors.ts";

/** Batches whose times overlap must be in memory together. This limits their total size. */
const MAX_OVERLAP_BYTES = 2 ** 31;

interface Timed {
  readonly logTime: bigint;
  readonly data: Uint8Array;
}

/** Messages that are read together, such as an MCAP chunk. They need not be sorted. None is before `startTime`. */
export interface MessageBatch<Message> {
  readonly startTime: bigint;
  read(): Promise<Message[]>;
}

interface LoadedBatch<Message> {
  /** The batch's position in the bag, which breaks ties between equal times. */
  readonly order: number;
  readonly bytes: number;
  /** Latest first, so that the next message can be popped. */
  readonly messages: Message[];
}

function compare(a: bigint, b: bigint): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/**
 * Yields the messages of all batches in order of log time. Messages with equal times keep their stored order.
 * A batch is read only when it may hold the next message.
 */
export async function* mergeByTime<Message extends Timed>(
  batches: readonly MessageBatch<Message>[],
): AsyncGenerator<Message> {
  // Latest first, so that the next batch can be popped.
  const unread = batches
    .map((batch, order) => ({ batch, order }))
    .sort((a, b) => compare(a.batch.startTime, b.batch.startTime))
    .reverse();
  // Kept in stored order, so that the search below picks the first batch when times are equal.
  let loaded: LoadedBatch<Message>[] = [];
  for (;;) {
    let earliest: { readonly from: LoadedBatch<Message>; readonly message: Message } | undefined;
    for (const from of loaded) {
      const message = from.messages.at(-1);
      if (!message) continue;
      if (!earliest || message.logTime < earliest.message.logTime) earliest = { from, message };
    }

    const next = unread.at(-1);
    const mustReadNext = earliest && next && mayComeFirst(next.batch.startTime, next.order, earliest);
    if (earliest && !mustReadNext) {
      earliest.from.messages.pop();
      yield earliest.message;
      continue;
    }
    if (!next) return;

    unread.pop();
    const messages = await next.batch.read();
    messages.sort((a, b) => compare(a.logTime, b.logTime)).reverse();
    const bytes = messages.reduce((sum, { data }) => sum + data.length, 0);
    loaded = [...loaded, { order: next.order, bytes, messages }]
      .filter((batch) => batch.messages.length > 0)
      .sort((a, b) => a.order - b.order);
    if (loaded.reduce((sum, batch) => sum + batch.bytes, 0) > MAX_OVERLAP_BYTES)
      throw new BagError("unsupported", "the bag is too far out of order to be sorted within 2 GiB");
  }
}

/** Whether an unread batch may hold a message that belongs before the earliest loaded one. */
function mayComeFirst(
  startTime: bigint,
  order: number,
  earliest: { readonly from: LoadedBatch<Timed>; readonly message: Timed },
): boolean {
  if (startTime === earliest.message.logTime) return order < earliest.from.order;
  return startTime < earliest.message.logTime;
}
