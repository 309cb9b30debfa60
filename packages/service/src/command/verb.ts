import { toError, UsageError } from "../errors.ts";
import { groupHelp, verbHelp } from "./help.ts";
import type { Inputs, Values } from "./inputs.ts";
import { parseInputs, splitRosArguments } from "./parse.ts";
import { type Host, Run } from "./run.ts";
import { describeUnknown } from "./unknown-name.ts";

interface Definition<Given extends Inputs> {
  /** What `--help` says above the inputs. */
  readonly description: string;
  readonly inputs: Given;
  /** How long it may take to end after a stop. Default 4000 ms. */
  readonly stopTimeoutMs?: number;
  /**
   * Returning is exit code 0, also after a stop, unless it returns another. An error is printed, and is 1, or 2
   * for a `UsageError`. A wait that `run.signal` aborts gives 128 plus the signal's number.
   */
  run(values: Values<Given>, run: Run): unknown;
}

export interface Verb extends Omit<Definition<Inputs>, "run"> {
  execute(args: readonly string[], run: Run): unknown;
}

/** Verbs under one name, such as those of `bogie topic`. Each is loaded only when it is used. */
export interface VerbGroup {
  readonly verbs: Readonly<Record<string, { readonly summary: string; load(): Promise<Verb> }>>;
}

export function defineVerb<const Given extends Inputs>({ run: act, ...rest }: Definition<Given>): Verb {
  return { ...rest, execute: (args, run) => act(parseInputs(args, rest.inputs), run) };
}

/** What a command line asks for: a verb to run, or only a text and an exit code. */
type Plan =
  | { readonly name: string; readonly verb: Verb; readonly args: readonly string[] }
  | { readonly text: string; readonly code: number };

function wantsHelp(args: readonly string[]): boolean {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return flags.includes("--help") || flags.includes("-h");
}

async function plan(name: string, command: Verb | VerbGroup, args: readonly string[]): Promise<Plan> {
  if (!("verbs" in command))
    return wantsHelp(args) ? { text: verbHelp(name, command), code: 0 } : { name, verb: command, args };
  // `ros2 topic --include-hidden-topics list` has its flag before the verb.
  const word = args.find((arg) => !arg.startsWith("-"));
  if (word === undefined)
    return { text: groupHelp(name, command), code: args[0] && !wantsHelp(args) ? 2 : 0 };
  const entry = Object.hasOwn(command.verbs, word) ? command.verbs[word] : undefined;
  if (!entry)
    return { text: `${name}: ${describeUnknown("verb", word, Object.keys(command.verbs))}`, code: 2 };
  return plan(`${name} ${word}`, await entry.load(), args.toSpliced(args.indexOf(word), 1));
}

/** The exit code, or undefined if a stop cut the verb short. */
async function execute(planned: Plan, host: Host): Promise<number | undefined> {
  if ("text" in planned) {
    new Run(host)[planned.code === 0 ? "print" : "warn"](planned.text);
    return planned.code;
  }
  const { own, ros } = splitRosArguments(planned.args);
  const run = new Run(host, ros);
  try {
    try {
      const outcome = await planned.verb.execute(own, run);
      return typeof outcome === "number" ? outcome : 0;
    } finally {
      await run.close();
    }
  } catch (error) {
    if (host.signal.aborted && error === host.signal.reason) return undefined;
    run.warn(`${planned.name}: ${toError(error).message}`);
    return error instanceof UsageError ? 2 : 1;
  }
}

/** Runs a command on any streams, as tests do. Undefined if `host.signal` cut it short. */
export async function runOn(
  host: Host,
  name: string,
  command: Verb | VerbGroup,
  args: readonly string[],
): Promise<number | undefined> {
  return execute(await plan(name, command, args), host);
}

/** A command's `main`: runs it on this process's streams and signals. `name` is such as `bogie topic`. */
export async function runVerbs(
  name: string,
  command: Verb | VerbGroup,
  args: readonly string[],
): Promise<number> {
  const planned = await plan(name, command, args);
  if ("text" in planned) {
    console[planned.code === 0 ? "log" : "error"](planned.text);
    return planned.code;
  }
  const { runTask } = await import("../task.ts");
  const { stdout, stderr, env } = process;
  return runTask(
    planned.name,
    (signal) =>
      execute(planned, {
        // Node opens it on first use, which few verbs need to pay for.
        get stdin() {
          return process.stdin;
        },
        stdout,
        stderr,
        env,
        signal,
      }),
    { stopTimeoutMs: planned.verb.stopTimeoutMs },
  );
}
