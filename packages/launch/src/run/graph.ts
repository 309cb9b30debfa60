// Puts the processes of a launch on one graph: chooses their router, and points stock ROS nodes at it.

import { installedPath } from "@bogie/process/installation";
import { accepts, freePort } from "@bogie/process/ports";
import type { ReadyDetails } from "@bogie/process/ready";
import type { Environment } from "../description.ts";
import { middlewareDefault } from "../packages/ros.ts";
import { type ProcessStep, processesOf, type Step } from "../plan/types.ts";
import { answersOnLoopback, DEFAULT_ROUTER, isLoopbackUrl, routerStep, ZENOH_PORT } from "./router.ts";

export interface RouterChoice {
  /** The routers to start before anything else. */
  readonly steps: readonly Step[];
  /** The launch file's own steps that `steps` replace. */
  readonly replaced: readonly Step[];
  /** A line to tell the user. */
  readonly note?: string;
}

/** Where nodes look for a router when nothing tells them otherwise. */
export interface UsualAddresses {
  readonly url: string;
  readonly zenohPort: number;
}

const environmentOf = (step: ProcessStep | undefined): Environment => ({ ...process.env, ...step?.env });

/** Whether the step runs Bogie's router, under either of its names and behind any prefix. */
function isRouter({ command }: ProcessStep): boolean {
  const binIndex = command.indexOf(installedPath("dist", "bin.js"));
  if (binIndex < 0) return false;
  const bogieArguments = command.slice(binIndex + 1).join(" ");
  return /^(router(?! build)|run rmw_zenoh_cpp rmw_zenohd)( |$)/.test(bogieArguments);
}

const routerUrlOf = (step: ProcessStep | undefined, usual: UsualAddresses): string =>
  environmentOf(step).BOGIE_ROUTER?.trim() || usual.url;

/** The launch file's own router, as a step that the others wait for. */
function awaitedRouter(step: Step & ProcessStep, usual: UsualAddresses): Step {
  const url = routerUrlOf(step, usual);
  const hasPrefix = step.prefix.length > 0;
  return {
    ...step,
    ready: "signal",
    // A prefix may drop the environment, and the signal with it.
    isServing: hasPrefix ? () => answersOnLoopback(url) : undefined,
    // The router may have to be built first, which takes minutes.
    readyTimeoutMs: Infinity,
  };
}

/** Uses the launch file's own router if it has one. Otherwise it starts a router, unless one is running already. */
export async function chooseRouter(
  steps: readonly Step[],
  usual: UsualAddresses = { url: DEFAULT_ROUTER, zenohPort: ZENOH_PORT },
): Promise<RouterChoice> {
  const processes = processesOf(steps);
  const ownRouters = processes.filter(isRouter);
  if (ownRouters.length > 0 || processes.length === 0) {
    // A router inside a timer is left where it is.
    const replaced = ownRouters.filter((step) => steps.includes(step));
    return {
      steps: replaced.map((step) => awaitedRouter(step, usual)),
      replaced,
    };
  }

  const url = routerUrlOf(processes[0], usual);
  // A router on another machine is assumed to be there.
  const isRemote = /^wss?:\/\//.test(url) && URL.canParse(url) && !isLoopbackUrl(url);
  if (isRemote || (await answersOnLoopback(url)))
    return { steps: [], replaced: [], note: `using the router at ${url}` };

  const newRouter = (...args: string[]) => ({ steps: [routerStep(url, args, "respawn")], replaced: [] });
  if (url !== usual.url) return newRouter("--port", String(await freePort()));
  if (!(await accepts("127.0.0.1", usual.zenohPort))) return newRouter("--port", String(usual.zenohPort));
  // Whatever has Zenoh's port is most likely rmw_zenohd. Linking to it puts its nodes on the same graph.
  const stock = `tcp/127.0.0.1:${usual.zenohPort}`;
  return {
    ...newRouter("--port", String(await freePort()), "--connect", stock),
    note: `something listens on ${stock}, so Bogie's router links to it`,
  };
}

/** The variables that a stock node needs to reach the launch's router. `router` is what that signalled when ready. */
export function stockEnvironment(step: ProcessStep, router: ReadyDetails | undefined): Environment {
  if (step.node?.origin === "bogie") return {};
  const env = environmentOf(step);
  // The port of an endpoint that can be reached on loopback.
  const port = /tcp\/(?:127\.0\.0\.1|0\.0\.0\.0|\[::\]):(\d+)/.exec(router?.zenohEndpoints ?? "")?.[1];
  const isConfigured =
    env.ZENOH_SESSION_CONFIG_URI || env.ZENOH_CONFIG_OVERRIDE?.includes("connect/endpoints");
  if (!port || Number(port) === ZENOH_PORT || isConfigured) return middlewareDefault(env);
  const overrides = [`connect/endpoints=["tcp/127.0.0.1:${port}"]`, env.ZENOH_CONFIG_OVERRIDE];
  return { ...middlewareDefault(env), ZENOH_CONFIG_OVERRIDE: overrides.filter(Boolean).join(";") };
}

function usesZenoh(step: ProcessStep): boolean {
  const env = { ...environmentOf(step), ...stockEnvironment(step, undefined) };
  return env.RMW_IMPLEMENTATION === "rmw_zenoh_cpp";
}

/** The names of stock nodes that will be on another middleware. */
export function unreachableNodes(steps: readonly Step[]): string[] {
  return processesOf(steps)
    .filter((step) => step.node?.origin === "ros" && !usesZenoh(step))
    .map(({ name }) => name);
}
