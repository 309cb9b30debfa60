// The worker's ROS half.
import type { Context } from "@bogie/core";
import { Latch } from "@bogie/safety/latch";
import { connectionProblem, initService, type Lifetime, runService } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";
import type { Bus } from "./bus.ts";
import { subscribeToCommands } from "./commands.ts";
import { busSettingsOf, defineFirmwareNode, findParameterProblem } from "./definition.ts";
import { serveEmergencyStop } from "./emergency-stop.ts";
import { keepMotorStarts } from "./motor-starts.ts";
import { NODE_NAME, STOP_TIMEOUT_MS } from "./protocol.ts";
import { reportStatus } from "./status.ts";
import { publishTelemetry } from "./telemetry.ts";
import type { Worker } from "./worker.ts";

function findHealthProblem(ros: Context, bus: Bus, latch: Latch): string | undefined {
  if (bus.status?.connected === false) return `no CAN bus (${bus.status.reason})`;
  return latch.problem ?? connectionProblem(ros);
}

/** Opens the bus, then reads the latch, and only then joins the graph: braking must not wait for a router. */
async function start(
  args: readonly string[],
  worker: Worker,
  brake: () => Promise<void>,
  { acquire, onShutdown }: Lifetime,
): Promise<void> {
  // A bus that was inherited from the previous worker is already open.
  onShutdown(brake);
  const configuration = await defineFirmwareNode().readParameters({ args });
  const { latchFile, startsFile } = configuration.parameters;
  const problem = findParameterProblem(configuration);

  const bus = await acquire(() => worker.openBus(busSettingsOf(configuration), { inherited: false }), brake);
  if (problem) bus.firmware.disable("bad parameter");

  const latch = new Latch(latchFile);
  onShutdown(() => latch.close());
  bus.firmware.setEmergencyStop(await latch.load());
  bus.step();
  await keepMotorStarts(bus, startsFile);

  const ros = await acquire(
    () => initService({ args }),
    (joined) => joined.shutdown(),
  );
  const firmwareNode = defineFirmwareNode((scope) => {
    const { node, parameters } = scope;
    // This runs before the node is destroyed, so that the status still goes out while the wheels brake.
    scope.onShutdown(brake);
    serveEmergencyStop(node, bus, latch);
    subscribeToCommands(node, bus);
    publishTelemetry(node, bus);
    reportStatus(node, bus, latch, { diagnostics: parameters.diagnostics, problem });
    worker.findProblem = () => problem ?? findHealthProblem(ros, bus, latch);
    worker.started = true;
    bus.step();
  });
  await acquire(
    () => firmwareNode.startIn(ros),
    (started) => started.stop(),
  );
}

/** Runs the node until the worker is stopped, and brakes the wheels to rest. Resolves to the exit code. */
export async function serve(args: readonly string[], worker: Worker): Promise<number> {
  let brakingFailure: string | undefined;
  // It may be called several times, and each call waits for the same braking.
  const brake = async (): Promise<void> => {
    try {
      await worker.bus?.close();
    } catch (error) {
      brakingFailure = messageOf(error);
    }
  };
  const program = async (lifetime: Lifetime): Promise<void> => {
    await start(args, worker, brake, lifetime);
    await worker.stopped;
    lifetime.stop();
  };
  const code = await runService(NODE_NAME, program, { stopTimeoutMs: STOP_TIMEOUT_MS });
  if (brakingFailure === undefined) return code;
  // Printed here, so that it is the last line even if the rest of the shutdown ran out of time.
  process.stderr.write(`${NODE_NAME}: ${brakingFailure}\n`);
  return code === 0 ? 1 : code;
}
