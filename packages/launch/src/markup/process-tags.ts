// Reads the tags that start a process: `node` and `executable`. Also reports the tags of composable nodes.
import { LaunchError } from "../errors.ts";
import { type ProcessRequest, planExecutable, planNode } from "../plan/processes.ts";
import type { ProcessStep } from "../plan/types.ts";
import { parametersOf } from "./parameters.ts";
import { parseSecondsToMs, type Tag, type TagSchema } from "./tag.ts";
import { splitWords } from "./words.ts";

const COMMON_ATTRIBUTES =
  "name cwd launch-prefix output emulate_tty respawn respawn_delay respawn_max_retries on_exit sigterm_timeout sigkill_timeout shell";
export const EXECUTABLE: TagSchema = { attributes: `${COMMON_ATTRIBUTES} cmd`, children: "env" };
export const NODE: TagSchema = {
  attributes: `${COMMON_ATTRIBUTES} pkg exec namespace exec_name args ros_args`,
  children: "env param remap",
};

const BOTH = ["stdout", "stderr"] as const;
/** For each value of `output`, the streams that reach the screen. */
const SHOWN_STREAMS = new Map<string, ProcessStep["shown"]>([
  ["log", ["stderr"]],
  ["screen", BOTH],
  ["both", BOTH],
  ["full", BOTH],
  ["own_log", []],
]);

/**
 * Launch files set `emulate_tty` to get unbuffered output. Bogie emulates no terminal, and sets these environment
 * variables instead.
 */
const UNBUFFERED = { PYTHONUNBUFFERED: "1", RCUTILS_LOGGING_BUFFERED_STREAM: "0" };

/**
 * Reads the attribute `name`, or else the launch configuration of that name, which is how ROS sets a timeout for a
 * whole launch. Both are written in seconds.
 */
async function timeoutMs(tag: Tag, name: string): Promise<number | undefined> {
  // A launch argument of this name must not be reported as unused.
  tag.planner.usedVariables.add(name);
  const launchWide = tag.position.scope.variables.get(name);
  const own = await tag.milliseconds(name);
  if (own !== undefined) return own;
  return launchWide === undefined ? undefined : parseSecondsToMs(launchWide, name);
}

/** As in ROS, a negative number means no limit. */
async function maxRetries(tag: Tag): Promise<number> {
  const text = (await tag.optionalIfKnown("respawn_max_retries")) ?? "-1";
  if (!/^\s*-?\d+\s*$/.test(text))
    throw new LaunchError(`'respawn_max_retries' must be a whole number, not ${JSON.stringify(text)}`);
  return Number(text) < 0 ? Infinity : Number(text);
}

/** Reads the attributes that both tags have. `labelAttribute` is the one that names the process in the output. */
async function readProcessRequest(tag: Tag, labelAttribute: string): Promise<ProcessRequest> {
  const output = (await tag.optionalIfKnown("output")) ?? "log";
  const shown = SHOWN_STREAMS.get(output);
  if (!shown)
    throw new LaunchError(
      `'output' is one of ${[...SHOWN_STREAMS.keys()].join(", ")}, not ${JSON.stringify(output)}`,
    );
  const onExit = await tag.optionalIfKnown("on_exit");
  if (onExit !== undefined && onExit !== "shutdown")
    throw new LaunchError(`'on_exit' can only be shutdown, not ${JSON.stringify(onExit)}`);
  const prefix = await tag.optional("launch-prefix");
  return {
    baseName: await tag.optional(labelAttribute),
    cwd: await tag.optional("cwd"),
    prefix: prefix === undefined ? undefined : splitWords([prefix]),
    env: {
      ...((await tag.flag("emulate_tty")) && UNBUFFERED),
      ...Object.fromEntries(await tag.pairs("env")),
    },
    shown,
    shell: await tag.flag("shell"),
    onExit,
    respawn: await tag.flag("respawn"),
    respawnDelayMs: await tag.milliseconds("respawn_delay"),
    respawnMaxRetries: await maxRetries(tag),
    sigtermTimeoutMs: await timeoutMs(tag, "sigterm_timeout"),
    sigkillTimeoutMs: await timeoutMs(tag, "sigkill_timeout"),
  };
}

export async function executableTag(tag: Tag): Promise<void> {
  if (tag.raw("cmd") === undefined) throw new LaunchError("executable needs 'cmd'");
  planExecutable(tag.planner, await tag.words("cmd"), await readProcessRequest(tag, "name"), tag.position);
}

export async function nodeTag(tag: Tag): Promise<void> {
  if (tag.raw("type") !== undefined && tag.raw("exec") === undefined)
    throw new LaunchError("this is a ROS 1 launch file: in ROS 2 a node has 'exec' in place of 'type'");
  const request = {
    package: await tag.optional("pkg"),
    executable: await tag.text("exec"),
    name: await tag.optional("name"),
    namespace: await tag.optional("namespace"),
    args: await tag.words("args"),
    rosArgs: await tag.words("ros_args"),
    parameters: await parametersOf(tag),
    remaps: await tag.pairs("remap", "from", "to"),
  };
  planNode(tag.planner, { ...(await readProcessRequest(tag, "exec_name")), ...request }, tag.position);
}

/** Reports composable nodes as unsupported, by name. Only a C++ container could load them. */
export async function componentsTag(tag: Tag): Promise<void> {
  const plugins = tag.element.children.flatMap(({ attributes }) => attributes.get("plugin") ?? []);
  const names = [...new Set(plugins.map(({ text }) => text))].join(", ");
  const listed = names ? ` (${names})` : "";
  tag.unsupported(
    `${tag.element.tag} is not supported, as Bogie loads no components${listed}. Start each as a node`,
  );
}
