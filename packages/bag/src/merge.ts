import { BagError } from "./errors.ts";

/** Blocks whose times overlap are in memory together. */
const MAX_OVERLAP_BYTES = 2 ** 31;

interface Timed {
  readonly logTime: bigint;
  readonly data: Uint8Array;
}

export interface Run<Message> {
  readonly startTime: bigint;
  read(): Promise<Message[]>;
}

const compare = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** The messages of all runs in the order of their times. Those of one time stay in the order they were stored. */
export async function* mergeByTime<Message extends Timed>(
  runs: readonly Run<Message>[],
): AsyncGenerator<Message> {
  // Both are kept latest first, so that the next is taken from the end.
  const waiting = runs
    .map((run, order) => ({ run, order }))
    .sort((a, b) => compare(a.run.startTime, b.run.startTime))
    .reverse();
  let open: { readonly order: number; readonly bytes: number; readonly messages: Message[] }[] = [];
  for (;;) {
    let first: { readonly from: (typeof open)[number]; readonly message: Message } | undefined;
    for (const from of open) {
      const message = from.messages.at(-1);
      if (message && (!first || message.logTime < first.message.logTime)) first = { from, message };
    }
    const next = waiting.at(-1);
    if (
      next &&
      (!first || (compare(next.run.startTime, first.message.logTime) || next.order - first.from.order) < 0)
    ) {
      waiting.pop();
      const messages = (await next.run.read()).sort((a, b) => compare(a.logTime, b.logTime)).reverse();
      const bytes = messages.reduce((sum, { data }) => sum + data.length, 0);
      open = [...open, { order: next.order, bytes, messages }]
        .filter((run) => run.messages.length > 0)
        .sort((a, b) => a.order - b.order);
      if (open.reduce((sum, run) => sum + run.bytes, 0) > MAX_OVERLAP_BYTES)
        throw new BagError("unsupported", "the bag is too far out of order to be sorted within 2 GiB");
    } else if (first) {
      first.from.messages.pop();
      yield first.message;
    } else return;
  }
}
