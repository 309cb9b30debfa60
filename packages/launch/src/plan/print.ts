// Shows a plan for `bogie launch --print`, as text or as data for JSON.
import type { Respawn } from "@bogie/process/supervisor";
import { printableLine } from "@bogie/util/printable";
import { quoteForShell } from "./find-program.ts";
import { formatParameter } from "./parameter-file.ts";
import { hasPlaceholder, withoutMarkers } from "./placeholder.ts";
import type { NodeSummary, Origin, ParameterSource, Plan, Problem, ProcessStep, Step } from "./types.ts";

const MAX_VALUE_LENGTH = 200;
const ORIGINS: Record<Origin, string> = { bogie: "Bogie's own", user: "your package", ros: "from ROS" };
const HEADINGS: Record<Problem["kind"], string> = {
  missing: "Missing",
  unsupported: "Unsupported",
  warning: "Warnings",
};

const indent = (line: string): string => `  ${line}`;
const shellWords = (words: readonly string[]): string =>
  words.map((word) => quoteForShell(withoutMarkers(word))).join(" ");
const shorten = (text: string): string =>
  text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}… (${text.length} characters)` : text;

function describeParameter(source: ParameterSource): string {
  if ("file" in source)
    return `parameters from ${source.file}${source.text === undefined ? "" : ", substituted"}`;
  const { name, value } = source;
  const text = typeof value === "string" && hasPlaceholder(value) ? value : formatParameter(value);
  return `parameter ${name} = ${shorten(text)}`;
}

function describeOrigin(node: NodeSummary): string {
  if (node.origin) return ` (${ORIGINS[node.origin]})`;
  return node.package ? " (not found)" : "";
}

function describeNode(node: NodeSummary, prefix: readonly string[]): string[] {
  const lines: string[] = [];
  if (node.name !== undefined) lines.push(`name ${node.name}`);
  if (node.namespace !== undefined) lines.push(`namespace ${node.namespace}`);
  if (node.args.length > 0) lines.push(`arguments ${shellWords(node.args)}`);
  if (prefix.length > 0) lines.push(`prefix ${shellWords(prefix)}`);
  for (const source of node.parameters) lines.push(describeParameter(source));
  for (const [from, to] of node.remaps) lines.push(`remap ${from} to ${to}`);
  return lines;
}

function describeRespawn({ delayMs, maxRetries }: Respawn): string {
  const delay = delayMs > 0 ? ` after ${delayMs / 1000} s` : "";
  const limit = Number.isFinite(maxRetries) ? `, at most ${maxRetries} times` : "";
  return `respawns${delay}${limit}`;
}

function describeProcess(step: ProcessStep): string[] {
  const { node } = step;
  const details = node ? describeNode(node, step.prefix) : [];
  for (const [name, value] of Object.entries(step.env))
    details.push(value === undefined ? `unset ${name}` : `env ${name}=${shorten(value)}`);
  if (step.cwd !== undefined) details.push(`in ${step.cwd}`);
  if (step.respawn) details.push(describeRespawn(step.respawn));
  if (step.ready) details.push(`ready at ${step.ready === "signal" ? "its signal" : step.ready}`);
  if (step.required) details.push("its end ends the launch");
  const program = node
    ? `${node.package} ${node.executable}${describeOrigin(node)}`.trim()
    : shellWords(step.command);
  return [`${step.name}: ${program}`, ...details.map(indent)];
}

/** A title, and then indented details. */
function describeAction(step: Step): string[] {
  if (step.kind === "process") return describeProcess(step);
  if (step.kind === "timer")
    return [`after ${step.delayMs / 1000} s:`, ...step.steps.flatMap(describeStep).map(indent)];
  return [step.text ? `${step.kind}: ${step.text}` : step.kind];
}

function describeStep(step: Step): string[] {
  const [title = "", ...details] = describeAction(step);
  const conditions = step.undecided.map((condition) => indent(`only ${condition}`));
  return [title, ...conditions, ...details];
}

export const describeProblem = ({ place, message }: Problem): string =>
  place ? `${place}: ${message}` : message;

/** The lines of `--print`, safe for a terminal. */
export function describePlan({ stages, problems }: Plan): string[] {
  const lines = stages.flatMap((steps, index) => [
    ...(index > 0 ? ["once those are ready:"] : []),
    ...steps.flatMap(describeStep),
  ]);
  if (lines.length === 0) lines.push("Nothing would start.");
  for (const [kind, heading] of Object.entries(HEADINGS)) {
    const found = problems.filter((problem) => problem.kind === kind);
    if (found.length > 0) lines.push("", `${heading}:`, ...found.map(describeProblem).map(indent));
  }
  return lines.map((line) => printableLine(withoutMarkers(line)));
}

function stepAsData(step: Step): object {
  if (step.kind === "timer") return { ...step, steps: step.steps.map(stepAsData) };
  if (step.kind !== "process") return step;
  const { kind, name, command, env, cwd, node, respawn, required, undecided } = step;
  const parameters = node?.parameters.map((source) => ("file" in source ? { file: source.file } : source));
  return {
    kind,
    name,
    command,
    env,
    cwd,
    respawn: respawn !== undefined,
    required,
    node: node && { ...node, parameters },
    undecided,
  };
}

/** Removes placeholder markers, and turns `undefined` into `null` so that JSON keeps the field. */
function toJsonValue(value: unknown): unknown {
  if (typeof value === "string") return withoutMarkers(value);
  if (Array.isArray(value)) return value.map(toJsonValue);
  if (typeof value !== "object" || value === null) return value ?? null;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [withoutMarkers(key), toJsonValue(item)]),
  );
}

/** What `--print --json` gives. */
export function planAsData({ stages, problems }: Plan): unknown {
  return toJsonValue({ stages: stages.map((steps) => steps.map(stepAsData)), problems });
}
