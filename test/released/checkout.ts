// Runs the built programs of a checkout: this one in the tests, and a released one in the recorder.
import { join } from "node:path";
import { startProcess, type TestProcess, temporaryFolder } from "../support/index.ts";

type Environment = Record<string, string | undefined>;

/** Leaves out the user's packages and any sourced ROS, so that only Bogie's own are found. */
const OWN_PACKAGES_ONLY = { AMENT_PREFIX_PATH: "", BOGIE_PACKAGE_PATH: "", ROS_DOMAIN_ID: "0" };

/** How many short-lived processes run at once. */
const CONCURRENCY = 4;

/** Starts the checkout's `bogie`, in an empty working folder unless one is given. Its input stays open. */
export function startBogieOf(
  checkout: string,
  args: readonly string[],
  env: Environment = {},
  cwd: string = temporaryFolder(),
): TestProcess {
  return startProcess(process.execPath, [join(checkout, "dist", "bin.js"), ...args], {
    cwd,
    stdin: "pipe",
    env: { ...OWN_PACKAGES_ONLY, ...env },
  });
}

/** Waits for the process to succeed, and gives its standard output. */
export async function outputOf(child: TestProcess): Promise<string> {
  const code = await child.exitCode();
  if (code !== 0) throw new Error(`The process ended with ${code}, and printed:\n${child.output}`);
  return child.stdout;
}

/** Maps a few items at a time, and keeps their order. */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  map: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  async function work(): Promise<void> {
    for (const [index, item] of queue) results[index] = await map(item, index);
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  return results;
}

/** Starts the rover's simulator, and gives the `tcp://` addresses of its ports. */
export async function startRoverSimulator(checkout: string) {
  const line = await startBogieOf(checkout, ["run", "sim", "rover_sim"]).waitForLine("can=tcp://");
  const [, can, pantilt, probe] = /can=(\S+) pantilt=(\S+) probe=(\S+)/.exec(line);
  return { can, pantilt, probe };
}
