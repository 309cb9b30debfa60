import { type ParameterSpec, rangeOfSpec } from "@bogie/core/parameter-specs";
import type { NodeDefinition } from "./node-definition.ts";

const MAX_NAME_COLUMN = 32;

function describeParameter(spec: ParameterSpec): string {
  const range = rangeOfSpec(spec);
  const facts: string[] = [];
  if (spec.choices) facts.push(`one of ${spec.choices.join(", ")}`);
  else if (range) facts.push(`${range.from} to ${range.to}`);
  if (spec.default === undefined) facts.push("required");
  else if (typeof spec.default === "number") facts.push(`default ${spec.default}`);
  else facts.push(`default ${JSON.stringify(spec.default)}`);
  return `${spec.description ?? ""} (${facts.join("; ")})`.trim();
}

/** What a node prints for `--help`. */
export function nodeHelp({
  name,
  description,
  usage,
  parameters = {},
}: Pick<NodeDefinition, "name" | "description" | "usage" | "parameters">): string {
  const words = [name, usage, "[--ros-args -p NAME:=VALUE --params-file FILE -r FROM:=TO]"];
  const paragraphs = [`Usage: ${words.filter(Boolean).join(" ")}`, description];
  const entries = Object.entries(parameters);
  if (entries.length > 0) {
    const width = Math.min(MAX_NAME_COLUMN, Math.max(...entries.map(([key]) => key.length)));
    const rows = entries.map(([key, spec]) => `  ${key.padEnd(width)}  ${describeParameter(spec)}`);
    paragraphs.push(["Parameters:", ...rows].join("\n"));
  }
  return paragraphs.join("\n\n");
}
