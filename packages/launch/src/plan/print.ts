import { printableLine } from "@bogie/util/printable";
import { quoteForShell } from "./find-program.ts";
import { formatParameter } from "./parameter-file.ts";
import type { Origin, ParameterSource, Plan, Problem, ProcessStep, Step } from "./types.ts";
import { isUnknown, withoutMarks } from "./unknown.ts";

const MAX_VALUE_LENGTH = 200;
const ORIGINS: Record<Origin, string> = { bogie: "Bogie's own", user: "your package", ros: "from ROS" };
const HEADINGS: Record<Problem["kind"], string> = {
  missing: "Missing",
  unsupported: "Unsupported",
  warning: "Warnings",
};

const wordsOf = (words: readonly string[]): string =>
  words.map((word) => quoteForShell(withoutMarks(word))).join(" ");
const shorten = (text: string): string =>
  text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}… (${text.length} characters)` : text;

function describeParameter(source: ParameterSource): string {
  if ("file" in source)
    return `parameters from ${source.file}${source.text === undefined ? "" : ", substituted"}`;
  const { name, value } = source;
  return `parameter ${name} = ${shorten(typeof value === "string" && isUnknown(value) ? value : formatParameter(value))}`;
}

function describeProcess(step: ProcessStep): string[] {
  const { node, respawn } = step;
  const origin = node?.origin ? ` (${ORIGINS[node.origin]})` : node?.package ? " (not found)" : "";
  const details = [
    node?.name !== undefined && `name ${node.name}`,
    node?.namespace !== undefined && `namespace ${node.namespace}`,
    node?.args.length && `arguments ${wordsOf(node.args)}`,
    node && step.prefix.length > 0 && `prefix ${wordsOf(step.prefix)}`,
    ...(node?.parameters.map(describeParameter) ?? []),
    ...(node?.remaps.map(([from, to]) => `remap ${from} to ${to}`) ?? []),
    ...Object.entries(step.env).map(([name, value]) =>
      value === undefined ? `unset ${name}` : `env ${name}=${shorten(value)}`,
    ),
    step.cwd !== undefined && `in ${step.cwd}`,
    respawn &&
      `respawns${respawn.delayMs > 0 ? ` after ${respawn.delayMs / 1000} s` : ""}${Number.isFinite(respawn.maxRetries) ? `, at most ${respawn.maxRetries} times` : ""}`,
    step.ready && `ready at ${step.ready === "signal" ? "its signal" : step.ready}`,
    step.required && "its end ends the launch",
  ];
  return [
    `${step.name}: ${node ? `${node.package} ${node.executable}${origin}`.trim() : wordsOf(step.command)}`,
    ...details.flatMap((line) => (line ? `  ${line}` : [])),
  ];
}

function describeStep(step: Step): string[] {
  const [title = "", ...details] =
    step.kind === "process"
      ? describeProcess(step)
      : step.kind === "timer"
        ? [`after ${step.delayMs / 1000} s:`, ...step.steps.flatMap(describeStep).map((line) => `  ${line}`)]
        : [`${step.kind}${step.text && `: ${step.text}`}`];
  return [title, ...step.undecided.map((condition) => `  only ${condition}`), ...details];
}

/** The lines of `--print`, safe for a terminal. */
export function describePlan({ stages, problems }: Plan): string[] {
  const lines = stages.flatMap((steps, index) => [
    ...(index > 0 ? ["once those are ready:"] : []),
    ...steps.flatMap(describeStep),
  ]);
  if (lines.length === 0) lines.push("Nothing would start.");
  for (const [kind, heading] of Object.entries(HEADINGS)) {
    const found = problems.filter((problem) => problem.kind === kind);
    if (found.length > 0)
      lines.push(
        "",
        `${heading}:`,
        ...found.map(({ place, message }) => `  ${place ? `${place}: ` : ""}${message}`),
      );
  }
  return lines.map((line) => printableLine(withoutMarks(line)));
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

function plain(value: unknown): unknown {
  if (typeof value === "string") return withoutMarks(value);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null) return value ?? null;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [withoutMarks(key), plain(item)]));
}

/** What `--print --json` gives. */
export function planAsData({ stages, problems }: Plan): unknown {
  return plain({ stages: stages.map((steps) => steps.map(stepAsData)), problems });
}
