// What the launch files of the simulated robots have in common.
import { join } from "node:path";
import type { Environment } from "@bogie/launch/description";

/** A launch already puts the node's label before each line, so the log format leaves the name out. */
export const SHORT_LOG_FORMAT: Environment = { RCUTILS_CONSOLE_OUTPUT_FORMAT: "{severity}: {message}" };

/** Keeps what the nodes store inside the launch's own folder, apart from what a real robot has stored. */
export function privateState(logDir: string): Environment {
  return { XDG_STATE_HOME: join(logDir, "state") };
}

/** Declares a launch argument for each of these node parameters. One that is left empty sets nothing. */
export function parameterArguments(
  names: readonly string[],
): Record<string, { default: string; description: string }> {
  return Object.fromEntries(
    names.map((name) => [
      name,
      { default: "", description: "Sets this parameter in each service that has it" },
    ]),
  );
}

/** The `-p name:=value` arguments for those of `names` that were given to the launch. */
export function parameterOverrides(
  args: Readonly<Record<string, string>>,
  names: readonly string[],
): string[] {
  return names.flatMap((name) => (args[name] ? ["-p", `${name}:=${args[name]}`] : []));
}
