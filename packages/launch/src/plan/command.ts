import { describeExit, startChild } from "@bogie/process/child";
import { plainOutput } from "@bogie/process/plain-output";
import { LaunchError } from "../errors.ts";
import { useOwnPrograms } from "./find-program.ts";
import { hasPlaceholder, placeholder } from "./placeholder.ts";
import type { Planner } from "./planner.ts";
import { environmentChanges } from "./processes.ts";
import type { Position } from "./scope.ts";

/** What ROS's `$(command)` may do with standard error. */
export const ON_STDERR = ["fail", "warn", "ignore", "capture"] as const;
const MAX_OUTPUT_LENGTH = 16 * 1024 * 1024;
/** How much of the end of standard error a message quotes. */
const QUOTED_STDERR_LENGTH = 2000;
const STOP_GRACE_MS = 1000;

/** Runs a command, without a shell, and returns what it prints. Returns a placeholder if commands may not run. */
export async function commandOutput(
  planner: Planner,
  words: readonly string[],
  onStderr: (typeof ON_STDERR)[number],
  { scope, place }: Position,
): Promise<string> {
  const label = `$(command ${words.join(" ")})`;
  if (!planner.mayRunCommands || words.some(hasPlaceholder)) return placeholder(label);
  const [command, ...args] = useOwnPrograms(words);
  if (!command) throw new LaunchError("the command is empty");

  const text = { stdout: "", stderr: "" };
  const isTooLong = () => text.stdout.length + text.stderr.length > MAX_OUTPUT_LENGTH;
  const child = startChild({
    command,
    args,
    env: environmentChanges(scope),
    graceMs: STOP_GRACE_MS,
    onText(piece, stream) {
      const target = onStderr === "capture" ? "stdout" : stream;
      if (isTooLong()) void child.stop();
      else text[target] += piece;
    },
  });
  const { signal } = planner.options;
  signal?.addEventListener("abort", child.stop);
  const exit = await child.exited;
  signal?.removeEventListener("abort", child.stop);

  if (isTooLong()) throw new LaunchError(`${label} printed over ${MAX_OUTPUT_LENGTH} characters`);
  const stderrTail = plainOutput(text.stderr.trim().slice(-QUOTED_STDERR_LENGTH));
  if (exit.code !== 0) {
    const detail = stderrTail ? `: ${stderrTail}` : "";
    throw new LaunchError(`${label} ${describeExit(exit)}${detail}`);
  }
  if (text.stderr && onStderr === "fail")
    throw new LaunchError(
      `${label} wrote to standard error, which 'warn' as its second argument allows: ${stderrTail}`,
    );
  if (text.stderr && onStderr === "warn") planner.report("warning", `${label} said: ${stderrTail}`, place);
  return text.stdout;
}
