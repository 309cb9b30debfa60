// Defines verbs, and runs commands: in this process, or on a test's streams.
import { messageOf } from "@bogie/util/errors";
import { isProgrammingError, USAGE_EXIT_CODE, UsageError } from "../errors.ts";
import type { Main } from "../program.ts";
import type { Command, Verb, VerbDefinition } from "./definition.ts";
import type { Inputs } from "./inputs.ts";
import { hasRemainder, parseInputs, splitRosArguments } from "./parse.ts";
import { planCommand, type VerbPlan } from "./plan.ts";
import { type Host, Run } from "./run.ts";

export type { Command, Verb, VerbGroup } from "./definition.ts";

export type { Main };

export function defineVerb<const Given extends Inputs>(definition: VerbDefinition<Given>): Verb {
  const { run: runWithValues, ...verb } = definition;
  return { ...verb, execute: (args, run) => runWithValues(parseInputs(args, verb.inputs, verb), run) };
}

/** Runs a verb and then its clean-ups. Returns the exit code, or undefined if a stop cut the verb short. */
async function execute({ name, verb, args }: VerbPlan, host: Host): Promise<number | undefined> {
  const takesRosArguments = verb.allowRosArguments !== false && !hasRemainder(verb.inputs);
  const { own, ros } = takesRosArguments ? splitRosArguments(args, verb) : { own: args, ros: [] };
  const run = new Run(host, ros);
  let code: number | undefined;
  let failureCode: number | undefined;
  const report = (error: unknown): void => {
    const text = isProgrammingError(error) ? `unexpected error: ${error.stack}` : messageOf(error);
    run.warn(`${name}: ${text}`);
    failureCode ??= error instanceof UsageError ? USAGE_EXIT_CODE : 1;
  };
  const isStop = (error: unknown): boolean => host.signal.aborted && error === host.signal.reason;

  try {
    const outcome = await verb.execute(own, run);
    code = typeof outcome === "number" ? outcome : 0;
  } catch (error) {
    // Node prints the other program's error with its stack.
    if (verb.handsOverProcess && !(error instanceof UsageError)) throw error;
    if (isStop(error)) {
      code = run.stopIsSuccess ? 0 : undefined;
    } else {
      // The failure is printed before the clean-ups run, as one of them may hang.
      verb.onFailure?.(args, run);
      report(error);
    }
  }
  await run.close((error) => {
    if (!isStop(error)) report(error);
  });
  return failureCode ?? code;
}

/** Runs a command on any streams, as tests do. Returns the exit code, or undefined if `host.signal` cut it short. */
export async function runOnHost(
  host: Host,
  name: string,
  command: Command,
  args: readonly string[],
): Promise<number | undefined> {
  const plan = await planCommand(name, command, args);
  if ("verb" in plan) return execute(plan, host);
  const run = new Run(host);
  if (plan.code === 0) run.print(plan.text);
  else run.warn(plan.text);
  return plan.code;
}

function processHost(signal: AbortSignal): Host {
  return {
    // Node opens standard input on first use, which few verbs need to pay for.
    get stdin() {
      return process.stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    env: process.env,
    signal,
  };
}

async function runInProcess(plan: VerbPlan): Promise<number> {
  const { handsOverProcess, stopTimeoutMs } = plan.verb;
  if (handsOverProcess) {
    const neverAborted = new AbortController().signal;
    return (await execute(plan, processHost(neverAborted))) ?? 0;
  }
  // Loaded late, so that `--help` does not pay for it.
  const { runTask } = await import("../program.ts");
  return runTask(plan.name, (signal) => execute(plan, processHost(signal)), { stopTimeoutMs });
}

/**
 * Makes the `main` that runs a command on this process's streams and signals, and gives its exit code.
 * `name`, such as `bogie topic`, begins the usage line and each error message.
 */
export function createMain(name: string, command: Command): Main {
  return async (args) => {
    const plan = await planCommand(name, command, args);
    if ("verb" in plan) return runInProcess(plan);
    if (plan.code === 0) console.log(plan.text);
    else console.error(plan.text);
    return plan.code;
  };
}
