// A robot description that is given on the command line: a URDF or xacro file, and then its `name:=value` arguments.
import { dirname } from "node:path";
import { type Element, expandXacro } from "@bogie/description";
import { Catalogue } from "@bogie/launch/packages";
import type { DefinedNode, Main } from "@bogie/service";

export const DESCRIPTION_FILE_USAGE = "[FILE [name:=value...]]";

function parseAssignment(word: string): [name: string, value: string] {
  const [, name, value = ""] = /^(.+?):=(.*)$/s.exec(word) ?? [];
  if (name === undefined) throw new Error(`after the file come name:=value, not ${JSON.stringify(word)}.`);
  return [name, value];
}

/** Reads the file, and expands it with these `name:=value` arguments. */
export function loadDescription(path: string, assignments: readonly string[]): Element {
  // Finding the packages reads many folders, so it waits for the first `$(find …)`.
  let packages: Catalogue | undefined;
  return expandXacro(path, {
    arguments: new Map(assignments.map(parseAssignment)),
    env: process.env,
    packageFolder(name) {
      packages ??= new Catalogue({ own: [], from: [dirname(path), "."] });
      return packages.findPackage(name).share;
    },
  });
}

/**
 * Makes the `main` of a node that takes a description file. The words before `--ros-args` go to `define` and not to
 * ROS, which would take each `name:=value` for a remapping.
 */
export function createMainWithDescriptionFile(
  define: (fileArguments: readonly string[]) => DefinedNode,
): Main {
  return (args) => {
    const rosStart = args.includes("--ros-args") ? args.indexOf("--ros-args") : args.length;
    const fileArguments = args.slice(0, rosStart);
    const helpFlags = fileArguments.filter((word) => word === "--help" || word === "-h");
    return define(fileArguments).main([...helpFlags, ...args.slice(rosStart)]);
  };
}
