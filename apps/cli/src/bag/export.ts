import { open } from "node:fs/promises";
import { fileError } from "@bogie/bag/errors";
import { csvLines, type ExportOptions, jsonLines } from "@bogie/bag/export";
import { isSelected } from "@bogie/bag/selection";
import { whyUndecodable } from "@bogie/bag/topic";
import { choice, count, option, text } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { plural } from "@bogie/util/plural";
import { BAG, checkTopicNames, SELECTION_FLAGS, selectionOf, useBag, warn, watchDamage } from "./shared.ts";

/** Lines are gathered into writes of about this many characters. */
const BATCH_LENGTH = 2 ** 16;
const DEFAULT_MAX_ARRAY = 100;

type Write = (text: string) => Promise<void>;

async function openOutput(run: Run, path: string | undefined): Promise<Write> {
  if (path === undefined) {
    return async (batch) => {
      run.host.stdout.write(batch);
      await run.drained();
    };
  }
  const fail = (error: unknown): Promise<never> => Promise.reject(fileError(error, "write", path));
  const file = await open(path, "wx").catch(fail);
  run.defer(() => file.close().catch(fail));
  return (batch) => file.writeFile(batch).catch(fail);
}

export const verb: Verb = defineVerb({
  description:
    "Writes a bag's messages as one CSV table, for a spreadsheet or PlotJuggler, or as JSON Lines.",
  inputs: {
    bag: BAG,
    ...SELECTION_FLAGS,
    output: option("FILE", text, "A new file. Default: the standard output", {
      short: "o",
      complete: "files",
    }),
    format: choice(["csv", "jsonl"], "By default as FILE ends, or else the first of", { short: "f" }),
    "max-array": option("N", count, `CSV: the most elements of one array. Default ${DEFAULT_MAX_ARRAY}`),
  },
  async run(values, run) {
    const isCsv = values.format ? values.format === "csv" : !/\.(jsonl?|ndjson)$/i.test(values.output ?? "");
    const bag = await useBag(run, values.bag);
    checkTopicNames(bag, values.topics);
    const chosen = bag.topics.filter(
      ({ name, messageCount }) => messageCount > 0 && isSelected(name, selectionOf(values)),
    );
    const undecodable = chosen.filter(whyUndecodable);
    for (const topic of undecodable)
      warn(run, `${topic.name} is ${isCsv ? "left out" : "given as base64"}: ${whyUndecodable(topic)}`);
    const topics = isCsv ? chosen.filter((topic) => !undecodable.includes(topic)) : chosen;
    if (topics.length === 0) throw new ServiceError("there are no messages to export.");

    const invalid = new Map<string, { count: number; readonly reason: string }>();
    const longArrays = new Set<string>();
    const damage = watchDamage(run);
    const options: ExportOptions = {
      topics,
      maxArray: values["max-array"] ?? DEFAULT_MAX_ARRAY,
      signal: run.signal,
      onDamage: damage.onDamage,
      onLongArray: (column) => longArrays.add(column),
      onInvalid({ name }, reason) {
        const known = invalid.get(name) ?? { count: 0, reason };
        invalid.set(name, { ...known, count: known.count + 1 });
      },
    };
    let write: Write | undefined;
    let batch = "";
    const lines = isCsv ? csvLines(bag, options) : jsonLines(bag, options);
    for await (const line of lines) {
      // The file is made only once there is a line, so that an early failure leaves none behind.
      write ??= await openOutput(run, values.output);
      batch += `${line}\n`;
      if (batch.length < BATCH_LENGTH) continue;
      await write(batch);
      batch = "";
    }
    await write?.(batch);
    for (const column of longArrays)
      warn(run, `${column} is cut at ${options.maxArray} elements. See --max-array`);
    for (const [name, { count, reason }] of invalid)
      warn(run, `${plural(count, "message")} on ${name} could not be decoded: ${reason}`);
    return invalid.size + damage.seen.size > 0 ? 1 : 0;
  },
});
