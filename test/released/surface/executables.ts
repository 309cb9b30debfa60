// What `bogie run` and `bogie launch` can start.
import { mapConcurrently, outputOf, startBogieOf } from "../checkout.ts";

/** No command lists the built-in launch files. Add a new one here before recording a release. */
const LAUNCH_FILES = [
  "sim rover.launch.ts",
  "sim chair.launch.ts",
  "sim station.launch.ts",
  "robot bringup.launch.ts",
  "robot robot.launch.ts",
  "turtlesim multisim.launch.py",
  "turtle_tf2_py turtle_tf2_demo.launch.py",
];

/** The default of each argument, by name. It is null for one that is required. */
async function launchArguments(checkout: string, file: string) {
  const json = await outputOf(
    startBogieOf(checkout, ["launch", ...file.split(" "), "--show-args", "--json"]),
  );
  return Object.fromEntries(JSON.parse(json).map((argument) => [argument.name, argument.default ?? null]));
}

export async function describeExecutables(checkout: string, launchFiles = LAUNCH_FILES) {
  const packages = {};
  const listing = await outputOf(startBogieOf(checkout, ["pkg", "executables"]));
  for (const line of listing.trim().split("\n")) {
    const [packageName, executable] = line.split(" ");
    packages[packageName] ??= [];
    packages[packageName].push(executable);
  }
  const launches = await mapConcurrently(launchFiles, async (file) => [
    file,
    await launchArguments(checkout, file),
  ]);
  return { packages, launchFiles: Object.fromEntries(launches) };
}
