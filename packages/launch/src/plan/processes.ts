import { basename, resolve } from "node:path";
import { checkNodeName, joinName } from "@bogie/core/names";
import { parseRemapRule } from "@bogie/core/remap";
import { bogieCommand } from "@bogie/process/installation";
import { isFile } from "@bogie/util/files";
import type { Environment, ProcessOptions } from "../description.ts";
import { LaunchError } from "../errors.ts";
import { isFolder, quoteForShell, which, withOwnBogie } from "./find-program.ts";
import { parameterFileText } from "./parameter-file.ts";
import type { Planner } from "./planner.ts";
import type { Position, Scope } from "./scope.ts";
import type { NodeSummary, ParameterSource, ParameterValue, ProcessStep, Remap } from "./types.ts";
import { isUnknown } from "./unknown.ts";

const ROS_TIMEOUT_MS = 5000;
/** A drive service may take 12 s from SIGINT to brake and exit, and must not be killed while it does. */
const OWN_SIGKILL_TIMEOUT_MS = 10_000;

export interface ProcessRequest extends Omit<ProcessOptions, "output" | "args"> {
  /** Takes the place of the executable's name, before the count. */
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

/** A timer's process is not checked, as an earlier one may yet make what it needs. */
function checkStartable(planner: Planner, program: string, { cwd, env }: ProcessRequest, position: Position) {
  if (position.timer || isUnknown(program + cwd)) return;
  if (cwd !== undefined && !isFolder(cwd))
    planner.report("missing", `there is no folder ${JSON.stringify(cwd)}`, position.place);
  else if (!which(program, env?.PATH ?? position.scope.env.get("PATH"), cwd)) {
    const where = program.includes("/") ? "that may be run" : "on the PATH";
    planner.report("missing", `there is no program ${JSON.stringify(program)} ${where}`, position.place);
  }
}

function throughShell(prefix: readonly string[], [program = "", ...args]: readonly string[]): string[] {
  const own = program === "bogie" ? bogieCommand().map(quoteForShell) : [program];
  return ["/bin/sh", "-c", [...prefix, ...own, ...args].join(" ")];
}

function addProcess(
  planner: Planner,
  what: { readonly title: string; readonly command: readonly string[]; readonly node?: NodeSummary },
  request: ProcessRequest,
  position: Position,
): void {
  const { prefix: forAll } = planner.options;
  const baseName = request.baseName ?? basename(what.title);
  const prefix = request.prefix ?? (forAll?.filter.test(baseName) ? forAll.words : []);
  const command = request.shell
    ? throughShell(prefix, what.command)
    : [...prefix, ...withOwnBogie(what.command)];
  const [program] = command;
  if (!program) throw new LaunchError("the command is empty");
  // A package's executable has been looked for already.
  if (prefix.length > 0 || !what.node?.package || what.node.origin)
    checkStartable(planner, program, request, position);
  const number = planner.countProcess();
  const required = request.onExit === "shutdown";
  const respawn = { delayMs: request.respawnDelayMs ?? 0, maxRetries: request.respawnMaxRetries ?? Infinity };
  const isOwn = what.node?.origin === "bogie" || what.command[0] === "bogie";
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
    node: what.node,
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

/** As in ROS, a missing parameter file is only a warning. */
function existing(planner: Planner, sources: readonly ParameterSource[], place: string): ParameterSource[] {
  return sources.flatMap((source) => {
    if (!("file" in source) || isUnknown(source.file)) return [source];
    if (isFile(source.file)) return [{ ...source, file: resolve(source.file) }];
    planner.report(
      "warning",
      `there is no parameter file ${JSON.stringify(source.file)}, so it is left out`,
      place,
    );
    return [];
  });
}

/** Each run of values goes into a file of its own, which keeps the order and has no limit on length. */
function parameterFiles(planner: Planner, sources: readonly ParameterSource[], nodeKey: string): string[] {
  const runs: (string | Map<string, ParameterValue>)[] = [];
  for (const source of sources) {
    const last = runs.at(-1);
    if ("file" in source) runs.push(source.text === undefined ? source.file : planner.addFile(source.text));
    else if (last instanceof Map) last.set(source.name, source.value);
    else runs.push(new Map([[source.name, source.value]]));
  }
  return runs.map((run) =>
    typeof run === "string" ? run : planner.addFile(parameterFileText(nodeKey, run)),
  );
}

export function planNode(planner: Planner, request: NodeRequest, position: Position): void {
  const { scope, place } = position;
  const { package: packageName, executable, name, rosArgs = [] } = request;
  if (name !== undefined && !isUnknown(name)) checkNodeName(name);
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
  for (const rule of rules) if (!isUnknown(rule)) parseRemapRule(rule);

  const shared = existing(planner, scope.parameters, place);
  const own = existing(planner, request.parameters, place);
  const files = [
    ...parameterFiles(planner, shared, "/**"),
    // ROS names the node only when both parts are certain.
    ...parameterFiles(planner, own, fullName && namespace ? fullName : "/**"),
  ];
  const generated = [
    ...rules.flatMap((rule) => ["-r", rule]),
    ...files.flatMap((file) => ["--params-file", file]),
  ];
  const section = (words: readonly string[]) => (words.length > 0 ? ["--ros-args", ...words] : []);
  const args = [...(request.args ?? []), ...section(rosArgs)];

  const program =
    packageName === undefined || isUnknown(packageName + executable)
      ? undefined
      : planner.lookUp(place, (packages) => packages.program(packageName, executable));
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
  const command = [...(program?.command ?? [executable]), ...args, ...section(generated)];
  addProcess(planner, { title: executable, command, node }, request, position);
}
