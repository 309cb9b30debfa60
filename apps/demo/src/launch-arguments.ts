import { UsageError } from "@bogie/service/errors";

/** The values of the `-p` flags in `rosArguments`, which begin with `--ros-args`. Any other flag is refused. */
function parameterAssignments(rosArguments: readonly string[]): string[] {
  const assignments: string[] = [];
  for (let index = 1; index < rosArguments.length; index += 2) {
    const flag = rosArguments[index];
    if (flag !== "-p" && flag !== "--param") {
      throw new UsageError(
        `after --ros-args the demo takes only -p name:=value, not ${JSON.stringify(flag)}.`,
      );
    }
    assignments.push(rosArguments[index + 1] ?? "");
  }
  return assignments;
}

/**
 * Reads `name:=value` operands and `--ros-args -p name:=value` alike, as arguments for the launch file.
 * Only the names in `known` are accepted, because any other parameter, a parameter file or a remapping could point
 * the demo at a real robot.
 */
export function readLaunchArguments(
  operands: readonly string[],
  rosArguments: readonly string[],
  known: readonly string[],
): Map<string, string> {
  const stray = operands.find((word) => !word.includes(":="));
  if (stray !== undefined)
    throw new UsageError(`Unexpected argument '${stray}'. The options are --scripted.`);

  const launchArguments = new Map<string, string>();
  for (const assignment of [...operands, ...parameterAssignments(rosArguments)]) {
    const [, name = "", value = ""] = /^(\w+):=(.+)$/s.exec(assignment) ?? [];
    if (!known.includes(name)) {
      throw new UsageError(
        `the demo cannot set ${JSON.stringify(assignment)}. It takes ${known.join(", ")}.`,
      );
    }
    launchArguments.set(name, value);
  }
  return launchArguments;
}
