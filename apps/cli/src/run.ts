import { EXECUTABLES } from "./executables.ts";
import { refuseName } from "./unknown-name.ts";

const HELP = `Usage: bogie run <package> <executable> [arguments] [--ros-args ...]

${EXECUTABLES.map((row) => `  bogie run ${row.package} ${row.name}`)
  .sort()
  .join("\n")}`;

/** Runs the executable in this same process, so that signals and the exit code are its own. */
export async function main([packageName, name, ...args]: readonly string[]): Promise<number> {
  if ([packageName, name].some((word) => word === "--help" || word === "-h")) {
    console.log(HELP);
    return 0;
  }
  if (packageName === undefined) {
    console.error(HELP);
    return 2;
  }
  const rows = EXECUTABLES.filter((row) => row.package === packageName);
  if (rows.length === 0) {
    const packages = new Set(EXECUTABLES.map((row) => row.package));
    return refuseName("bogie run", "package", packageName, [...packages]);
  }
  const names = rows.map((row) => row.name);
  if (name === undefined) {
    console.error(`bogie run: name an executable of ${packageName}: ${names.join(", ")}.`);
    return 2;
  }
  const executable = rows.find((row) => row.name === name);
  if (!executable) return refuseName("bogie run", `${packageName} executable`, name, names);
  return (await executable.load()).main(args);
}
