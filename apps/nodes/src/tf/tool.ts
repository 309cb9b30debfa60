// What the tf commands share. Each takes flags as a command does, and then runs a node.
import { randomBytes } from "node:crypto";
import { defineNode, initService, type NodeDefinition, signalReady, UsageError } from "@bogie/service";
import type { Reader } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";

const NAME_SUFFIX_BYTES = 4;

export interface ToolHelp {
  readonly usage: readonly string[];
  readonly description: string;
}

/** As for any ROS node, `from:=to` is a remapping. */
export const TOOL_SETTINGS = { allowAbbreviations: false, allowBareRemappings: true } as const;

/** An error that also shows how the command is used. */
export function usageError(problem: string, { usage, description }: ToolHelp): UsageError {
  return new UsageError(`${problem}\nUsage: ${usage.join("\n       ")}\n\n${description}`);
}

/** `label` names the value in the error. */
export function parseNumber(word: string, label: string): number {
  if (word.trim() !== "" && Number.isFinite(Number(word))) return Number(word);
  throw new UsageError(`${label} must be a number, not ${JSON.stringify(word)}.`);
}

export function numberInRange(label: string, min: number, max: number): Reader<number> {
  return (word) => {
    const value = parseNumber(word, label);
    if (value >= min && value <= max) return value;
    throw new UsageError(`${label} must be from ${min} to ${max}, not ${value}.`);
  };
}

/**
 * Joins the graph and starts a node, which is stopped when the command ends. Its name gets a random suffix, as
 * several copies of a tool often run at once.
 */
export async function startToolNode(
  run: Run,
  definition: Pick<NodeDefinition, "name" | "description" | "start">,
): Promise<void> {
  run.stopIsSuccess = true;
  const ros = await initService({ args: run.rosArguments });
  run.defer(() => ros.shutdown());
  const name = `${definition.name}_${randomBytes(NAME_SUFFIX_BYTES).toString("hex")}`;
  const started = await defineNode({ ...definition, name, parameterMistakes: "warn" }).startIn(ros);
  run.defer(() => started.stop());
  // Whoever waits for this process must find the node's endpoints on the graph.
  await run.unlessStopped(ros.flush());
  signalReady();
}
