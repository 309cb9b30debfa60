// What the verbs that list or ask several nodes share.

import { type Input, toggle, type Values } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { messageOf } from "@bogie/util/errors";
import { printableLine } from "@bogie/util/printable";
import { JSON_FLAG, printLines } from "../support/graph/lookup.ts";

export const NODE_LIST_FLAGS: Readonly<Record<"all" | "count-nodes" | "json", Input<boolean>>> = {
  all: toggle("Also hidden nodes, whose names start with _", { short: "a" }),
  "count-nodes": toggle("Print only how many there are", { short: "c" }),
  ...JSON_FLAG,
};

/** The names must be sorted. */
export function printNodes(run: Run, names: readonly string[], flags: Values<typeof NODE_LIST_FLAGS>): void {
  const repeated = new Set(names.filter((name, index) => name === names[index - 1]));
  if (repeated.size > 0)
    run.warn(
      `WARNING: several nodes share a name, so a request may reach either: ${[...repeated].join(", ")}`,
    );
  if (flags["count-nodes"]) run.print(`${names.length}`);
  else if (flags.json) run.printJson(names);
  else printLines(run, names);
}

export const HIDDEN_NODES_FLAG: { readonly "include-hidden-nodes": Input<boolean> } = {
  "include-hidden-nodes": toggle("Where no node is named, also those whose names start with _"),
};

/** Asks all the nodes at once. A node that fails is reported and makes the exit code 1, and the others still count. */
export async function askEach<Peer extends { readonly name: string }, Answer>(
  run: Run,
  peers: readonly Peer[],
  ask: (peer: Peer) => Promise<Answer>,
): Promise<{ answers: Map<string, Answer>; code: number }> {
  const distinct = [...new Map(peers.map((peer) => [peer.name, peer])).values()];
  const outcomes = await Promise.allSettled(
    distinct.map(async (peer) => [peer.name, await ask(peer)] as const),
  );
  run.signal.throwIfAborted();
  const answers = new Map<string, Answer>();
  for (const [index, outcome] of outcomes.entries()) {
    if (outcome.status === "fulfilled") answers.set(...outcome.value);
    else run.warn(printableLine(`${distinct[index]?.name}: ${messageOf(outcome.reason)}`));
  }
  return { answers, code: answers.size < distinct.length ? 1 : 0 };
}
