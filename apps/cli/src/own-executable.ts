// Starts one of Bogie's own executables in this process.
import { EXECUTABLES, type Executable } from "./executables.ts";

export function findOwnExecutable(
  packageName: string | undefined,
  name: string | undefined,
): Executable | undefined {
  return EXECUTABLES.find((row) => row.package === packageName && row.name === name);
}

async function withoutRosArguments(args: readonly string[]): Promise<string[]> {
  const { splitRosArguments } = await import("@bogie/service/command/parse");
  return splitRosArguments(args).own;
}

/** Returns its exit code. */
export async function runOwnExecutable(
  { isNode, load }: Executable,
  args: readonly string[],
): Promise<number> {
  const ownArgs = isNode ? args : await withoutRosArguments(args);
  const { main } = await load();
  return main(ownArgs);
}
