import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { defineLaunch } from "@bogie/launch/description";
import { Catalogue } from "@bogie/launch/packages";
import { type PlanOptions, planLaunch, processesOf } from "@bogie/launch/plan";
import { runPlan } from "@bogie/launch/run";
import { cleanUpLater, temporaryFolder } from "../support/index.ts";

/** Writes files into a new folder. Those that start with `#!` can be run. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = realpathSync(temporaryFolder());
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const isProgram = typeof content === "string" && content.startsWith("#!");
    writeFileSync(join(folder, path), content, { mode: isProgram ? 0o755 : 0o644 });
  }
  return folder;
}

/** The files of a package as colcon installs it below `prefix`. */
export function rosPackage(prefix: string, name: string, programs: Record<string, string> = {}) {
  return Object.fromEntries([
    [`${prefix}/share/ament_index/resource_index/packages/${name}`, ""],
    ...Object.entries(programs).map(([program, text]) => [`${prefix}/lib/${name}/${program}`, text]),
  ]);
}

/** Prints each of its arguments on a line, and then any parameter files among them. */
export const ECHO = `#!/bin/sh
for word; do echo "$word"; done
for word; do case $word in *.yaml) cat "$word";; esac; done
`;

/** Overrides for the plan's options. With `description`, the first file is only a name. */
export interface Given extends Partial<PlanOptions> {
  args?: Record<string, string>;
  description?: object;
}

/** Plans the first of `files`, beside a ROS installation whose package `p` has the executable `e`. */
export async function planFiles(files: Record<string, string | Uint8Array>, given: Given = {}) {
  const folder = folderWith({ ...files, ...rosPackage("ros", "p", { e: ECHO }) });
  const packages = new Catalogue({
    own: [],
    from: [folder],
    env: { AMENT_PREFIX_PATH: join(folder, "ros") },
  });
  const options = {
    packages,
    arguments: new Map(Object.entries(given.args ?? {})),
    folder: join(folder, "log"),
    ...given,
  };
  const source = { path: join(folder, Object.keys(files)[0]), description: given.description };
  const plan = await planLaunch(source, options);
  const steps = plan.stages.flat();
  return {
    plan,
    folder,
    source,
    options,
    steps,
    processes: processesOf(steps),
    logs: steps.filter(({ kind }) => kind === "log").map(({ text }) => text),
    problems: plan.problems.map(({ kind, message }) => `${kind}: ${message}`),
  };
}

export const xml = (body: string): string => `<launch>\n${body}\n</launch>`;
export const planXml = (body: string, given?: Given) => planFiles({ "a.xml": xml(body) }, given);
/** A planned node's parameters, by name. */
export const valuesOf = ({ node }) =>
  Object.fromEntries(node.parameters.map(({ name, value }) => [name, value]));

/** Runs what `planFiles` gave, without a router, and collects what it prints. */
export function startPlan({ plan, options: { folder } }) {
  const controller = new AbortController();
  const lines: string[] = [];
  const print = (line) => lines.push(line);
  const code = runPlan(plan, { folder, router: false, showAll: false, signal: controller.signal, print });
  const stop = () => {
    controller.abort();
    return code;
  };
  cleanUpLater(stop);
  return {
    code,
    stop,
    lines,
    /** The processes' lines, without the launch's own. */
    output: () => lines.filter((line) => !/^\[[A-Z]+\]/.test(line)),
    logText: () => readFileSync(join(folder, "launch.log"), "utf8"),
  };
}

export const runActions = async (...actions) =>
  startPlan(await planFiles({ "a.ts": "" }, { description: defineLaunch({ actions }) }));
