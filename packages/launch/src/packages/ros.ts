import { basename, join } from "node:path";
import { isExecutable } from "../plan/find-program.ts";
import type { Environment, Package } from "./types.ts";
import { filesBelow, foldersOf, pathsIn } from "./walk.ts";

/** The packages of the sourced ROS installation and its overlays, as its index lists them. */
export function findRosPackages(env: Environment): Package[] {
  const found = foldersOf(env.AMENT_PREFIX_PATH).flatMap((prefix) =>
    pathsIn(join(prefix, "share", "ament_index", "resource_index", "packages")).map((marker): Package => {
      const name = basename(marker);
      const programs = () => {
        const paths = filesBelow(join(prefix, "lib", name)).filter(isExecutable);
        return new Map(
          paths
            .toReversed()
            .map((path) => [basename(path), { origin: "ros", command: [path], path } as const]),
        );
      };
      return { name, origin: "ros", prefix, share: join(prefix, "share", name), programs };
    }),
  );
  // An overlay hides the whole of the package beneath it.
  return [...new Map(found.toReversed().map((item) => [item.name, item])).values()];
}

/** Stock nodes default to DDS, where Bogie cannot reach them. A choice that the user made is left alone. */
export function middlewareDefault(env: Environment): Environment {
  const isNeeded =
    !env.RMW_IMPLEMENTATION && findRosPackages(env).some(({ name }) => name === "rmw_zenoh_cpp");
  return isNeeded ? { RMW_IMPLEMENTATION: "rmw_zenoh_cpp" } : {};
}
