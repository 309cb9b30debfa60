import { Latch } from "@bogie/safety/latch";
import { acquire, attempt, runService, toError } from "@bogie/service";
import { connectionProblem, inspectNode, openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { configure } from "./configure.ts";
import { NODE_NAME, STOP_TIMEOUT_MS } from "./handover.ts";
import { reportStatus } from "./report.ts";
import { keepStarts } from "./starts.ts";
import { serveEmergencyStop, serveTopics } from "./topics.ts";
import type { Worker } from "./worker.ts";

/** The bus first, then the latch, and only then the router. */
export async function serve(args: readonly string[], worker: Worker): Promise<number> {
  let failure: Error | undefined;
  const brake = async (): Promise<void> =>
    worker.bus?.close().catch((error) => {
      failure = toError(error);
    });
  const program = Effect.gen(function* () {
    yield* acquire(() => {}, brake);
    const settings = yield* inspectNode(NODE_NAME, args, configure);
    const bus = yield* acquire(() => worker.open(settings.bus), brake);
    if (settings.problem) bus.firmware.disable("bad parameter");
    const latch = yield* acquire(
      () => new Latch(settings.latchFile),
      (opened) => opened.close(),
    );
    yield* attempt(async () => {
      bus.firmware.setEmergencyStop(await latch.load());
      bus.step();
      await keepStarts(bus, settings.startsFile);
    });

    const { ros, node } = yield* openNode(NODE_NAME, args);
    // Released before the node, so that the status goes out while the wheels brake.
    yield* acquire(() => {}, brake);
    yield* attempt(() => {
      const { diagnostics } = configure(ros, node);
      serveEmergencyStop(node, bus, latch);
      serveTopics(node, bus);
      reportStatus(node, bus, latch, { diagnostics, problem: settings.problem });
      worker.findProblem = () =>
        settings.problem ??
        (bus.status?.connected === false ? `no CAN bus (${bus.status.reason})` : undefined) ??
        latch.problem ??
        connectionProblem(ros);
      worker.started = true;
      bus.step();
    });
    yield* attempt(() => worker.stopped);
  });
  const code = await runService(NODE_NAME, program, { stopTimeoutMs: STOP_TIMEOUT_MS });
  if (failure) process.stderr.write(`${NODE_NAME}: ${failure.message}\n`);
  return code || (failure ? 1 : 0);
}
