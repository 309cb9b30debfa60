import { basename, join } from "node:path";
import type { Environment } from "../description.ts";
import { isExecutable } from "../plan/find-program.ts";
import type { Program } from "../plan/types.ts";
import type { Package } from "./types.ts";
import { filesBelow, pathsIn, splitSearchPath } from "./walk.ts";

/** The executables in and below `folder`, by name. Of two with one name, the shallower wins. */
function programsBelow(folder: string): Map<string, Program> {
  const programs = new Map<string, Program>();
  for (const path of filesBelow(folder).filter(isExecutable).toReversed()) {
    programs.set(basename(path), { origin: "ros", command: [path], path });
  }
  return programs;
}

/** The packages installed below one prefix. The ament index has a file named after each. */
function packagesIn(prefix: string): Package[] {
  const index = join(prefix, "share", "ament_index", "resource_index", "packages");
  return pathsIn(index).map((path) => {
    const name = basename(path);
    const programs = () => programsBelow(join(prefix, "lib", name));
    return { name, origin: "ros", prefix, share: join(prefix, "share", name), programs };
  });
}

/** The packages of the sourced ROS installation and its overlays. */
export function findRosPackages(env: Environment): Package[] {
  const found = splitSearchPath(env.AMENT_PREFIX_PATH).flatMap(packagesIn);
  // Overlays come first in the path, and a package in one completely hides the package of that name beneath it.
  const byName = new Map<string, Package>();
  for (const item of found.toReversed()) byName.set(item.name, item);
  return [...byName.values()];
}

/**
 * The variable that puts stock nodes on Zenoh, if ROS has that middleware. Their default is DDS, where Bogie cannot
 * reach them. If the user has chosen a middleware, it is left alone.
 */
export function middlewareDefault(env: Environment): Environment {
  const isNeeded =
    !env.RMW_IMPLEMENTATION && findRosPackages(env).some(({ name }) => name === "rmw_zenoh_cpp");
  return isNeeded ? { RMW_IMPLEMENTATION: "rmw_zenoh_cpp" } : {};
}
