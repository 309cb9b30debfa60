// How the processes of a launch come to be on one graph.

import { installedPath } from "@bogie/process/installation";
import { accepts, freePort } from "@bogie/process/ports";
import type { ReadyDetails } from "@bogie/process/ready";
import type { Environment } from "../description.ts";
import { middlewareDefault } from "../packages/ros.ts";
import { type ProcessStep, processesOf, type Step } from "../plan/types.ts";
import { answersOnLoopback, DEFAULT_ROUTER, isLoopbackUrl, routerStep, ZENOH_PORT } from "./router.ts";

export interface RouterChoice {
  /** To start before all else. */
  readonly steps: readonly Step[];
  /** The file's own steps that they take the place of. */
  readonly replaced: readonly Step[];
  readonly note?: string;
}

/** Where nodes look for a router when nothing tells them otherwise. */
export interface UsualAddresses {
  readonly url: string;
  readonly zenohPort: number;
}

const environmentOf = (step: ProcessStep | undefined): Environment => ({ ...process.env, ...step?.env });

function isRouter({ command }: ProcessStep): boolean {
  const at = command.indexOf(installedPath("dist", "bin.js"));
  return (
    at >= 0 && /^(router(?! build)|run rmw_zenoh_cpp rmw_zenohd)( |$)/.test(command.slice(at + 1).join(" "))
  );
}

/** The file's own router if it has one, else none if one answers, else a new one. */
export async function chooseRouter(
  steps: readonly Step[],
  usual: UsualAddresses = { url: DEFAULT_ROUTER, zenohPort: ZENOH_PORT },
): Promise<RouterChoice> {
  const processes = processesOf(steps);
  const own = processes.filter(isRouter);
  if (own.length > 0 || processes.length === 0) {
    const replaced = own.filter((step) => steps.includes(step));
    return {
      steps: replaced.map((step) => ({ ...step, ready: "signal", readyTimeoutMs: Infinity })),
      replaced,
    };
  }
  const url = environmentOf(processes[0]).BOGIE_ROUTER?.trim() || usual.url;
  const isRemote = /^wss?:\/\//.test(url) && URL.canParse(url) && !isLoopbackUrl(url);
  if (isRemote || (await answersOnLoopback(url)))
    return { steps: [], replaced: [], note: `using the router at ${url}` };

  const start = (...args: string[]) => ({ steps: [routerStep(url, args, "respawn")], replaced: [] });
  if (url !== usual.url) return start("--port", String(await freePort()));
  if (!(await accepts("127.0.0.1", usual.zenohPort))) return start("--port", String(usual.zenohPort));
  // That will be rmw_zenohd, whose nodes the user expects to meet.
  const stock = `tcp/127.0.0.1:${usual.zenohPort}`;
  return {
    ...start("--port", String(await freePort()), "--connect", stock),
    note: `something listens on ${stock}, so Bogie's router links to it`,
  };
}

/** What a stock node needs in order to reach the router that signalled `router`, beyond what the user has set. */
export function stockEnvironment(step: ProcessStep, router: ReadyDetails | undefined): Environment {
  if (step.node?.origin === "bogie") return {};
  const env = environmentOf(step);
  const port = /tcp\/(?:127\.0\.0\.1|0\.0\.0\.0|\[::\]):(\d+)/.exec(router?.zenohEndpoints ?? "")?.[1];
  const isConfigured =
    env.ZENOH_SESSION_CONFIG_URI || env.ZENOH_CONFIG_OVERRIDE?.includes("connect/endpoints");
  if (!port || Number(port) === ZENOH_PORT || isConfigured) return middlewareDefault(env);
  const overrides = [`connect/endpoints=["tcp/127.0.0.1:${port}"]`, env.ZENOH_CONFIG_OVERRIDE];
  return { ...middlewareDefault(env), ZENOH_CONFIG_OVERRIDE: overrides.filter(Boolean).join(";") };
}

/** The names of stock nodes that will be on another middleware. */
export function unreachableNodes(steps: readonly Step[]): string[] {
  return processesOf(steps)
    .filter((step) => step.node?.origin === "ros")
    .filter(
      (step) =>
        ({ ...environmentOf(step), ...stockEnvironment(step, undefined) }).RMW_IMPLEMENTATION !==
        "rmw_zenoh_cpp",
    )
    .map(({ name }) => name);
}
