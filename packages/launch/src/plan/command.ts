import { describeExit, startChild } from "@bogie/process/child";
import { plainOutput } from "@bogie/process/plain-output";
import { LaunchError } from "../errors.ts";
import { withOwnBogie } from "./find-program.ts";
import type { Planner } from "./planner.ts";
import { environmentChanges } from "./processes.ts";
import type { Position } from "./scope.ts";
import { isUnknown, unknown } from "./unknown.ts";

export const ON_STDERR = ["fail", "warn", "ignore", "capture"] as const;
const MAX_OUTPUT_LENGTH = 16 * 1024 * 1024;

/** What a command prints, or a placeholder if commands may not run. No shell reads it. */
export async function commandOutput(
  planner: Planner,
  words: readonly string[],
  onStderr: (typeof ON_STDERR)[number],
  { scope, place }: Position,
): Promise<string> {
  const shown = `$(command ${words.join(" ")})`;
  if (!planner.mayRunCommands || words.some(isUnknown)) return unknown(shown);
  const [command, ...args] = withOwnBogie(words);
  if (!command) throw new LaunchError("the command is empty");

  const text = { stdout: "", stderr: "" };
  const isTooLong = () => text.stdout.length + text.stderr.length > MAX_OUTPUT_LENGTH;
  const child = startChild({
    command,
    args,
    env: environmentChanges(scope),
    graceMs: 1000,
    onText(piece, stream) {
      if (isTooLong()) void child.stop();
      else text[onStderr === "capture" ? "stdout" : stream] += piece;
    },
  });
  const { signal } = planner.options;
  signal?.addEventListener("abort", child.stop);
  const exit = await child.exited;
  signal?.removeEventListener("abort", child.stop);

  if (isTooLong()) throw new LaunchError(`${shown} printed over ${MAX_OUTPUT_LENGTH} characters`);
  const complaint = plainOutput(text.stderr.trim().slice(-2000));
  if (exit.code !== 0)
    throw new LaunchError(`${shown} ${describeExit(exit)}${complaint && `: ${complaint}`}`);
  if (text.stderr && onStderr === "fail")
    throw new LaunchError(
      `${shown} wrote to standard error, which 'warn' as its second argument allows: ${complaint}`,
    );
  if (text.stderr && onStderr === "warn") planner.report("warning", `${shown} said: ${complaint}`, place);
  return text.stdout;
}
