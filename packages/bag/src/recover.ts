import { openBag } from "./bag.ts";
import { BagError } from "./errors.ts";
import { openWriter } from "./writer.ts";

/** Flushing after this much keeps the writer's queue well below its limit. */
const FLUSH_BYTES = 16 * 2 ** 20;
/** An allowance for a message's record header and index entry. */
const MESSAGE_OVERHEAD_BYTES = 64;

/** What `recoverBag` saved. */
export interface Recovery {
  readonly messageCount: number;
  /** The log time of the last message that was saved; 0 without one. */
  readonly endTime: bigint;
  /** Describes each part of the original that was truncated, damaged or missing. */
  readonly problems: readonly string[];
}

/**
 * Copies everything that can be read from a damaged bag into a new, valid one. `output` becomes a folder, or a
 * single file if it ends in `.mcap`. The original is not changed. Throws a `BagError`.
 */
export async function recoverBag(
  input: string,
  output: string,
  { signal }: { readonly signal?: AbortSignal } = {},
): Promise<Recovery> {
  const bag = await openBag(input);
  try {
    if (bag.topics.length === 0 && bag.problems.length > 0)
      throw new BagError("damaged", `there is nothing to recover: ${bag.problems.at(-1)}`);
    const { customData, rosDistro } = bag;
    const writer = await openWriter(output, {
      customData,
      rosDistro,
      isSingleFile: output.endsWith(".mcap"),
    });
    const recovery = { messageCount: 0, endTime: 0n, problems: [...bag.problems] };
    try {
      for (const topic of bag.topics) writer.declareTopic(topic);
      let unflushedBytes = 0;
      for await (const message of bag.messages({
        onDamage: ({ message }) => recovery.problems.push(message),
      })) {
        signal?.throwIfAborted();
        writer.write(message);
        recovery.messageCount++;
        recovery.endTime = message.logTime;
        unflushedBytes += message.data.length + MESSAGE_OVERHEAD_BYTES;
        if (unflushedBytes < FLUSH_BYTES) continue;
        unflushedBytes = 0;
        await writer.flush();
      }
    } finally {
      await writer.close();
    }
    return recovery;
  } finally {
    await bag.close();
  }
}
