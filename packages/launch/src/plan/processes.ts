// Turns a request for a node or a program, from a launch file of any format, into a step with its full command line.
import { basename, resolve } from "node:path";
import { checkNodeName, joinName } from "@bogie/core/names";
import { parseRemapRule } from "@bogie/core/remap";
import { bogieCommand } from "@bogie/process/installation";
import { isFile } from "@bogie/util/files";
import type { Environment, ProcessOptions } from "../description.ts";
import { LaunchError } from "../errors.ts";
import { isFolder, quoteForShell, useOwnPrograms, which } from "./find-program.ts";
import { parameterFileText } from "./parameter-file.ts";
import { hasPlaceholder } from "./placeholder.ts";
import type { Planner } from "./planner.ts";
import type { Position, Scope } from "./scope.ts";
import type { NodeSummary, ParameterSource, ParameterValue, ProcessStep, Remap } from "./types.ts";

/** ROS's default wait from SIGINT to SIGTERM, and again to SIGKILL. */
const ROS_TIMEOUT_MS = 5000;
/** A drive service may take 12 s from SIGINT to brake and exit, and must not be killed while it does. */
const OWN_SIGKILL_TIMEOUT_MS = 10_000;

export interface ProcessRequest extends Omit<ProcessOptions, "output" | "args"> {
  /** The `talker` in the label `talker-1`. Default: the executable's name. */
  readonly baseName?: string | undefined;
  readonly shown: ProcessStep["shown"];
  /** As in ROS, the words are joined with spaces and read by a shell. */
  readonly shell?: boolean | undefined;
}

export interface NodeRequest extends ProcessRequest {
  /** Without one, `executable` is a path or on the `PATH`. */
  readonly package: string | undefined;
  readonly executable: string;
  readonly name?: string | undefined;
  readonly namespace?: string | undefined;
  readonly args?: readonly string[] | undefined;
  readonly rosArgs?: readonly string[] | undefined;
  readonly parameters: readonly ParameterSource[];
  readonly remaps: readonly Remap[];
}

/** How a child's environment differs from this process's. */
export function environmentChanges(scope: Scope, own: Environment = {}): Environment {
  const wanted: Environment = { ...Object.fromEntries(scope.env), ...own };
  const names = new Set([...Object.keys(process.env), ...Object.keys(wanted)]);
  return Object.fromEntries(
    [...names].filter((name) => wanted[name] !== process.env[name]).map((name) => [name, wanted[name]]),
  );
}

/** Reports a missing program or folder. A process in a timer is not checked, as an earlier one may create them. */
function checkStartable(planner: Planner, program: string, { cwd, env }: ProcessRequest, position: Position) {
  if (position.timer || hasPlaceholder(program + cwd)) return;
  if (cwd !== undefined && !isFolder(cwd))
    planner.report("missing", `there is no folder ${JSON.stringify(cwd)}`, position.place);
  else if (!which(program, env?.PATH ?? position.scope.env.get("PATH"), cwd)) {
    const where = program.includes("/") ? "that may be run" : "on the PATH";
    planner.report("missing", `there is no program ${JSON.stringify(program)} ${where}`, position.place);
  }
}

function wrapInShell(prefix: readonly string[], [program = "", ...args]: readonly string[]): string[] {
  const programWords = program === "bogie" ? bogieCommand().map(quoteForShell) : [program];
  return ["/bin/sh", "-c", [...prefix, ...programWords, ...args].join(" ")];
}

/** The words of `--launch-prefix`, if its filter matches this executable. */
function commandLinePrefix({ options: { prefix } }: Planner, baseName: string): readonly string[] {
  return prefix?.filter.test(baseName) ? prefix.words : [];
}

function addProcess(
  planner: Planner,
  target: { readonly title: string; readonly command: readonly string[]; readonly node?: NodeSummary },
  request: ProcessRequest,
  position: Position,
): void {
  const baseName = request.baseName ?? basename(target.title);
  const prefix = request.prefix ?? commandLinePrefix(planner, baseName);
  const command = request.shell
    ? wrapInShell(prefix, target.command)
    : [...prefix, ...useOwnPrograms(target.command)];
  const [program] = command;
  if (!program) throw new LaunchError("the command is empty");
  // A package's executable that was not found has been reported already.
  const isReportedMissing = Boolean(target.node?.package) && !target.node?.origin;
  if (prefix.length > 0 || !isReportedMissing) checkStartable(planner, program, request, position);
  const number = planner.countProcess();
  const required = request.onExit === "shutdown";
  const respawn = { delayMs: request.respawnDelayMs ?? 0, maxRetries: request.respawnMaxRetries ?? Infinity };
  const isOwn = target.node?.origin === "bogie" || target.command[0] === "bogie";
  const step: ProcessStep = {
    kind: "process",
    name: request.label ?? `${baseName}-${number}`,
    command,
    prefix,
    env: environmentChanges(position.scope, request.env),
    cwd: request.cwd,
    shown: request.shown,
    respawn: request.respawn && !required ? respawn : undefined,
    required,
    ready: request.ready,
    readyTimeoutMs: request.readyTimeoutMs,
    sigtermTimeoutMs: request.sigtermTimeoutMs ?? ROS_TIMEOUT_MS,
    sigkillTimeoutMs: request.sigkillTimeoutMs ?? (isOwn ? OWN_SIGKILL_TIMEOUT_MS : ROS_TIMEOUT_MS),
    node: target.node,
  };
  planner.add(step, position);
}

export function planExecutable(
  planner: Planner,
  command: readonly string[],
  request: ProcessRequest,
  position: Position,
): void {
  addProcess(planner, { title: command[0] ?? "", command }, request, position);
}

/** Leaves out parameter files that do not exist. As in ROS, that is only a warning. */
function withoutMissingFiles(
  planner: Planner,
  sources: readonly ParameterSource[],
  place: string,
): ParameterSource[] {
  return sources.flatMap((source) => {
    if (!("file" in source) || hasPlaceholder(source.file)) return [source];
    if (isFile(source.file)) return [{ ...source, file: resolve(source.file) }];
    planner.report(
      "warning",
      `there is no parameter file ${JSON.stringify(source.file)}, so it is left out`,
      place,
    );
    return [];
  });
}

/**
 * Returns the files for `--params-file`. Consecutive values are written to one generated file. That keeps their order
 * among the user's files and, unlike `-p`, sets no limit on a value's length.
 */
function parameterFiles(planner: Planner, sources: readonly ParameterSource[], nodeKey: string): string[] {
  const groups: (string | Map<string, ParameterValue>)[] = [];
  for (const source of sources) {
    const last = groups.at(-1);
    if ("file" in source) groups.push(source.text === undefined ? source.file : planner.addFile(source.text));
    else if (last instanceof Map) last.set(source.name, source.value);
    else groups.push(new Map([[source.name, source.value]]));
  }
  return groups.map((group) =>
    typeof group === "string" ? group : planner.addFile(parameterFileText(nodeKey, group)),
  );
}

export function planNode(planner: Planner, request: NodeRequest, position: Position): void {
  const { scope, place } = position;
  const { package: packageName, executable, name, rosArgs = [] } = request;
  if (name !== undefined && !hasPlaceholder(name)) checkNodeName(name);
  const namespace = scope.namespaceFor(request.namespace);
  const fullName = name && joinName(namespace ?? "/", name);
  if (fullName && planner.nodeNames.has(fullName) && position.undecided.length === 0)
    planner.report("warning", `more than one node is named ${fullName}`, place);
  if (fullName) planner.nodeNames.add(fullName);

  const remaps = [...scope.remaps, ...request.remaps];
  const rules = [
    ...(name === undefined ? [] : [`__node:=${name}`]),
    ...(namespace === undefined ? [] : [`__ns:=${namespace}`]),
    ...remaps.map(([from, to]) => `${from}:=${to}`),
  ];
  // Parsed only to throw now for a rule that the node would refuse later.
  for (const rule of rules) if (!hasPlaceholder(rule)) parseRemapRule(rule);

  const shared = withoutMissingFiles(planner, scope.parameters, place);
  const own = withoutMissingFiles(planner, request.parameters, place);
  const files = [
    ...parameterFiles(planner, shared, "/**"),
    // As in ROS, the file is keyed by the node's name only if the launch sets both its name and its namespace.
    ...parameterFiles(planner, own, fullName && namespace ? fullName : "/**"),
  ];
  const generated = [
    ...rules.flatMap((rule) => ["-r", rule]),
    ...files.flatMap((file) => ["--params-file", file]),
  ];
  const rosArgsSection = (words: readonly string[]) => (words.length > 0 ? ["--ros-args", ...words] : []);
  const args = [...(request.args ?? []), ...rosArgsSection(rosArgs)];

  const canLookUp = packageName !== undefined && !hasPlaceholder(packageName + executable);
  const program = canLookUp
    ? planner.lookUp(place, (packages) => packages.program(packageName, executable))
    : undefined;
  const node: NodeSummary = {
    package: packageName ?? "",
    executable,
    origin: program?.origin,
    name,
    namespace,
    args,
    parameters: [...shared, ...own],
    remaps,
  };
  const command = [...(program?.command ?? [executable]), ...args, ...rosArgsSection(generated)];
  addProcess(planner, { title: executable, command, node }, request, position);
}
