import {
  describePlan,
  listArguments,
  type PlanOptions,
  planAsData,
  planLaunch,
  processesOf,
  splitWords,
} from "@bogie/launch/plan";
import { newLogFolder, runPlan } from "@bogie/launch/run";
import { operand, operands, option, pattern, text, toggle } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { UsageError } from "@bogie/service/errors";
import { completePackages, openCatalogue } from "../pkg/catalogue.ts";
import { staleInterfaces } from "../pkg/stale.ts";
import { describeArguments } from "./show-arguments.ts";
import { findTarget, launchFileNames } from "./source.ts";

/** The longest that a timer can wait. */
const NO_TIME_LIMIT_MS = 2 ** 31 - 1;
const STYLE_OF_LEVEL = { INFO: "dim", WARNING: "bold", ERROR: "red" } as const;

export const command: Verb = defineVerb({
  description:
    "Starts the processes of a launch file in YAML, XML or TypeScript, and a router if none answers.\n" +
    "Give a path, or a package and a file's name, and then the file's arguments as name:=value.",
  inputs: {
    target: operand("PACKAGE|PATH", "A package, or the path of a launch file", {
      complete: completePackages,
    }),
    rest: operands("FILE|NAME:=VALUE", "The package's launch file, and arguments", {
      complete: async ({ target = "" }, { host }) =>
        launchFileNames(openCatalogue({ env: host.env }), target),
    }),
    print: toggle("Show what would start, and run nothing", { short: "p", aliases: ["print-description"] }),
    "show-args": toggle("List the file's arguments", {
      short: "s",
      aliases: ["show-arguments"],
      excludes: ["print"],
    }),
    json: toggle("With --print or --show-args: print JSON"),
    "show-all-subprocesses-output": toggle("Show all output, whatever the file says", { short: "a" }),
    "launch-prefix": option("WORDS", text, "Put these before each command, such as 'nice -n 5'"),
    "launch-prefix-filter": option("REGEX", pattern, "Only before executables whose names match"),
    "no-router": toggle("Never start a router"),
    // `ros2` has this flag. Here it does nothing, as Ctrl-C is handled alike with and without a terminal.
    noninteractive: toggle("", { short: "n", hidden: true }),
    debug: toggle("", { short: "d", hidden: true }),
  },
  // A stop is bounded by each process's own timeouts, which the launch file sets.
  stopTimeoutMs: NO_TIME_LIMIT_MS,
  async run(values, run) {
    const { "launch-prefix": prefix, "launch-prefix-filter": filter } = values;
    if (run.rosArguments.length > 0)
      throw new UsageError("it takes no --ros-args. Give the file's arguments as name:=value.");
    if (values.json && !values.print && !values["show-args"])
      throw new UsageError("--json needs --print or --show-args.");
    if (filter && prefix === undefined) throw new UsageError("--launch-prefix-filter needs --launch-prefix.");
    const { source, ...target } = await findTarget(values.target, values.rest, run);
    const options: PlanOptions = {
      ...target,
      folder: newLogFolder(run.host.env),
      env: run.host.env,
      dryRun: values.print,
      prefix:
        prefix === undefined
          ? undefined
          : { words: splitWords([prefix]), filter: new RegExp(`^(?:${filter?.source ?? ""})`) },
      signal: run.signal,
    };

    if (values["show-args"]) {
      const declared = await listArguments(source, options);
      return values.json ? run.printJson(declared) : run.print(describeArguments(declared));
    }
    const plan = await planLaunch(source, options).finally(() => run.signal.throwIfAborted());
    if (values.print)
      return values.json ? run.printJson(planAsData(plan)) : run.print(describePlan(plan).join("\n"));

    const packageNames = new Set(processesOf(plan.stages.flat()).map(({ node }) => node?.package ?? ""));
    for (const name of packageNames) {
      const warning = staleInterfaces(target.packages, name);
      if (warning) run.warn(warning);
    }
    return runPlan(plan, {
      folder: options.folder,
      router: !values["no-router"],
      showAll: values["show-all-subprocesses-output"] || values.debug,
      signal: run.signal,
      print: (line, level) => run.print(line, level && STYLE_OF_LEVEL[level]),
    });
  },
});

export const main: Main = createMain("bogie launch", command);
