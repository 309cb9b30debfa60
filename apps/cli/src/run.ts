import { EXECUTABLES } from "./executables.ts";

const HELP = `Usage: bogie run [--prefix WORDS] <package> <executable> [arguments] [--ros-args ...]

Runs an executable of Bogie, of your own packages or of a sourced ROS installation, and gives its exit code.
bogie pkg executables lists them all. Bogie's own are:

${EXECUTABLES.map((row) => `  bogie run ${row.package} ${row.name}`)
  .sort()
  .join("\n")}

  --prefix WORDS  Put these before the command, such as 'gdb -ex run --args'`;

/** As in ros2, `--prefix` may stand anywhere before the executable's name. */
function takePrefix(given: readonly string[]): { prefix?: string | undefined; words: readonly string[] } {
  const at = given.slice(0, 2).findIndex((word) => /^--prefix(=|$)/.test(word));
  const flag = given[at];
  if (flag === undefined) return { words: given };
  return flag === "--prefix"
    ? { prefix: given[at + 1], words: given.toSpliced(at, 2) }
    : { prefix: flag.slice("--prefix=".length), words: given.toSpliced(at, 1) };
}

/** Runs Bogie's executables and users' scripts in this same process, so that signals and the exit code are their own. */
export async function main(given: readonly string[]): Promise<number> {
  const { prefix, words } = takePrefix(given);
  const [packageName, name, ...args] = words;
  if ([packageName, name].some((word) => word === "--help" || word === "-h")) {
    console.log(HELP);
    return 0;
  }
  if (packageName === undefined) {
    console.error(HELP);
    return 2;
  }
  const own = EXECUTABLES.find((row) => row.package === packageName && row.name === name);
  // Only then is the disk searched, so that no stray file can slow down or replace a drive service.
  if (!own || prefix !== undefined)
    return (await import("./pkg/run-program.ts")).runProgram(words, prefix, main);
  const rest = own.isNode ? args : (await import("@bogie/service/command/parse")).splitRosArguments(args).own;
  return (await own.load()).main(rest);
}
