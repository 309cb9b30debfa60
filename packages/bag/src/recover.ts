import { openBag } from "./bag.ts";
import { BagError } from "./errors.ts";
import { openWriter } from "./writer.ts";

export interface Recovery {
  readonly messageCount: number;
  /** The log time of the last message that was saved; 0 without one. */
  readonly endTime: bigint;
  /** What was cut, damaged or missing in the original. */
  readonly problems: readonly string[];
}

/**
 * Copies all that can be read of a bag into a new, whole one: a folder, or one file if `output` ends in `.mcap`.
 * The original is not changed. Throws a `BagError`.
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
        unflushedBytes += message.data.length + 64;
        if (unflushedBytes < 2 ** 24) continue;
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
