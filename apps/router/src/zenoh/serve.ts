// The default verb of `bogie router`: runs Zenoh as a child process, and restarts it when a link is half open.
import { describeExit } from "@bogie/process";
import { signalReady } from "@bogie/process/ready";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { addHealthCheck } from "@bogie/service/health";
import { findOrBuildRouter } from "./binary/build.ts";
import { type PreparedRouter, prepareRouter } from "./linking/prepare.ts";
import { LogExplainer } from "./process/explain-log.ts";
import { watchForHalfOpenLink } from "./process/half-open.ts";
import { checkRouter } from "./process/health.ts";
import { requireFreePorts, startRouterProcess } from "./process/start.ts";
import { ROUTER_FLAGS, routerOptions } from "./settings.ts";

/** Runs Zenoh until it has a half-open link, which only stopping Zenoh closes. Any other end throws. */
async function runZenoh(binary: string, { settings, startMonitor }: PreparedRouter, run: Run): Promise<void> {
  const log = new LogExplainer(console.error);
  const halfOpen = watchForHalfOpenLink();
  const router = await startRouterProcess(binary, settings, (line) => {
    halfOpen.read(line);
    log.read(line);
  });
  let stopMonitor: (() => Promise<void>) | undefined;
  try {
    await run.unlessStopped(router.ready);
    stopMonitor = await startMonitor?.(() => log.recentRefusal());
    run.signal.throwIfAborted();
    const { host, port } = settings.webSocket;
    run.print(`Router ready: ws://${host}:${port} for Bogie, ${settings.listen.join(" and ")} for Zenoh`);
    signalReady({ zenohEndpoints: settings.listen.join(" ") });
    const exit = await run.unlessStopped(Promise.race([router.exited, halfOpen.found]));
    if (exit) throw new ServiceError(`Zenoh's router ${describeExit(exit)}.`);
    run.warn("A link came back half open, which Zenoh cannot mend. Starting Zenoh again.");
  } finally {
    try {
      await stopMonitor?.();
    } finally {
      await router.stop();
    }
  }
}

async function buildAndRunZenoh(prepared: PreparedRouter, run: Run): Promise<void> {
  // A busy port is reported at once, and not after minutes of building.
  await requireFreePorts(prepared.settings);
  const removeHealthCheck = addHealthCheck(() => checkRouter(prepared.settings));
  try {
    const binary = await run.unlessStopped(findOrBuildRouter(run.signal));
    await runZenoh(binary, prepared, run);
  } finally {
    removeHealthCheck();
  }
}

export const serve: Verb = defineVerb({
  description: "Runs the Zenoh router, in place of rmw_zenohd. The first run builds it with cargo.",
  inputs: ROUTER_FLAGS,
  allowAbbreviations: false,
  allowRosArguments: false,
  async run(flags, run) {
    run.stopIsSuccess = true;
    const options = routerOptions(flags, run.host.env);
    while (!run.signal.aborted) {
      // Each start of Zenoh has a new id, and reads the keys again.
      const prepared = prepareRouter(options);
      try {
        await buildAndRunZenoh(prepared, run);
      } finally {
        prepared.close();
      }
    }
  },
});
