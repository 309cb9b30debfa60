// The entry point of the worker: the child process that owns the CAN bus, and that the supervisor replaces if it dies
// or hangs. This file and its imports hold only what braking needs, so that a new worker can brake at once.
import { messageOf } from "@bogie/util/errors";
import { type Handover, NODE_NAME } from "./protocol.ts";
import { Worker } from "./worker.ts";

/** Runs the worker until it is told to stop, and brakes the wheels before it ends. Resolves to the exit code. */
export async function runWorker(args: readonly string[], handover: Handover): Promise<number> {
  const worker = new Worker();
  if (handover.bus) {
    // The previous worker may have left the wheels turning. Brake before loading the ROS runtime: loading blocks the
    // event loop, for a second on a busy computer, and no zero-speed command can be sent meanwhile.
    const bus = await worker.openBus(handover.bus, { inherited: true });
    await worker.waitForBraking(bus);
  }
  // The supervisor may have started this worker only to brake, or a stop signal may have come while it braked.
  if (!handover.stopping && !worker.stopping) {
    const { serve } = await import("./serve.ts");
    return serve(args, worker);
  }
  try {
    await worker.bus?.close();
    return 0;
  } catch (error) {
    process.stderr.write(`${NODE_NAME}: ${messageOf(error)}\n`);
    return 1;
  }
}
