import { dirname } from "node:path";
import type { Node } from "@bogie/core";
import { type Element, expandXacro } from "@bogie/description";
import { Catalogue } from "@bogie/launch/packages";
import type { Main } from "@bogie/service";
import { nodeApp, type Running } from "@bogie/service/node-app";

/** A URDF or xacro file, and its `name:=value` arguments. */
export function loadDescription(path: string, assignments: readonly string[]): Element {
  const pairs = assignments.map((word): [string, string] => {
    const [, name, value = ""] = /^(.+?):=(.*)$/s.exec(word) ?? [];
    if (name === undefined) throw new Error(`after the file come name:=value, not ${JSON.stringify(word)}.`);
    return [name, value];
  });
  let packages: Catalogue | undefined;
  return expandXacro(path, {
    arguments: new Map(pairs),
    env: process.env,
    packageFolder(name) {
      packages ??= new Catalogue({ own: [], from: [dirname(path), "."] });
      return packages.folders(name).share;
    },
  });
}

/** A node whose words before `--ros-args` are a file and its arguments, which ROS would take for remappings. */
export const describedApp =
  (name: string, start: (node: Node, words: readonly string[]) => Running): Main =>
  (args) => {
    const split = args.includes("--ros-args") ? args.indexOf("--ros-args") : args.length;
    return nodeApp(name, (_ros, node) => start(node, args.slice(0, split)))(args.slice(split));
  };
