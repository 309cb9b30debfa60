import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "@bogie/util/errors";
import { printableLine } from "@bogie/util/printable";
import { LaunchError } from "../errors.ts";
import { describeProblem, requireStartable } from "../plan/index.ts";
import type { Plan } from "../plan/types.ts";
import { chooseRouter, stockEnvironment, unreachableNodes } from "./graph.ts";
import { Launch, type Level, writePlanFiles } from "./launch.ts";
import { LogFile } from "./log-file.ts";

export interface RunPlanOptions {
  /** The folder for the log and the parameter files. It must be the one that the plan was made with. */
  readonly folder: string;
  /** Whether to start a router if none answers. */
  readonly router: boolean;
  /** Shows every line, whatever each process's `output`. */
  readonly showAll: boolean;
  /** Stops the launch. */
  readonly signal: AbortSignal;
  /** Takes each line for the screen, with a level if it is the launch's own message. */
  print(line: string, level?: Level): void;
}

type Notify = (level: Level, text: string) => void;

/** Starts the router and then each stage, and resolves when all have exited. Rejects if a process is never ready. */
async function runStages(
  launch: Launch,
  plan: Plan,
  { router }: RunPlanOptions,
  notify: Notify,
): Promise<void> {
  const steps = plan.stages.flat();
  const unreachable = unreachableNodes(steps);
  if (unreachable.length > 0)
    notify(
      "WARNING",
      `Bogie's nodes will not hear ${unreachable.join(", ")}: RMW_IMPLEMENTATION is not rmw_zenoh_cpp`,
    );
  const choice = router ? await chooseRouter(steps) : { steps: [], replaced: [] };
  if (choice.note) notify("INFO", choice.note);
  const routers = launch.start(choice.steps);
  const [routerDetails] = (await routers.ready).values();

  // A router that the file did not ask for does not keep the launch going.
  const running = choice.replaced.length > 0 ? [routers.finished] : [];
  for (const stageSteps of plan.stages) {
    const rest = stageSteps.filter((step) => !choice.replaced.includes(step));
    const stage = launch.start(rest, (step) => stockEnvironment(step, routerDetails));
    running.push(stage.finished);
    await stage.ready;
  }
  await Promise.all(running);
}

/** Runs a plan until its processes have ended or it is stopped. Returns 1 if any of them failed, and else 0. */
export async function runPlan(plan: Plan, options: RunPlanOptions): Promise<number> {
  const { folder, signal, print } = options;
  requireStartable(plan);
  const log = new LogFile(join(folder, "launch.log"), (error) =>
    print(`[WARNING] [launch]: the log is not being kept: ${messageOf(error)}`, "WARNING"),
  );
  try {
    mkdirSync(folder, { recursive: true });
    writePlanFiles(plan);
  } catch (error) {
    // The launch can do without its log, but not without its parameter files.
    if (plan.files.size > 0)
      throw new LaunchError(
        `cannot write the nodes' parameters: ${messageOf(error)}. Set ROS_LOG_DIR to a folder with room.`,
      );
  }

  const onNotice = (level: Level, source: string, text: string): void => {
    const line = `[${level}] [${source}]: ${printableLine(text)}`;
    log.write(line);
    print(line, level);
  };
  const notify: Notify = (level, text) => onNotice(level, "launch", text);
  const launch = new Launch({
    onNotice,
    onOutput(line, shown) {
      log.write(line);
      if (shown || options.showAll) print(line);
    },
  });
  notify("INFO", `All log files can be found below ${folder}`);
  for (const problem of plan.problems) notify("WARNING", describeProblem(problem));

  let code = 0;
  try {
    signal.throwIfAborted();
    const stopRequested = new Promise<string>((resolve) =>
      signal.addEventListener("abort", () => resolve("it was asked to stop")),
    );
    const finished = runStages(launch, plan, options, notify);
    const reason = await Promise.race([finished, launch.shutdownRequested, stopRequested]);
    if (reason) notify("INFO", `shutting down: ${reason}`);
  } catch (error) {
    if (!signal.aborted) {
      notify("ERROR", messageOf(error));
      code = 1;
    }
  }
  await launch.stop();
  if (launch.failed.length > 0) notify("ERROR", `these processes failed: ${launch.failed.join(", ")}`);
  await log.flush();
  return launch.failed.length > 0 ? 1 : code;
}
