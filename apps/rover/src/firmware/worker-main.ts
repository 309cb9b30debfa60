// This file and its imports hold only what braking needs. The ROS runtime is loaded once the wheels rest.
import { messageOf } from "@bogie/util/errors";
import { type Handover, NODE_NAME } from "./protocol.ts";
import { Worker } from "./worker.ts";

/** The worker's whole life. However it is stopped, it first brakes the wheels to rest. Resolves to the exit code. */
export async function runWorker(args: readonly string[], handover: Handover): Promise<number> {
  const worker = new Worker();
  if (handover.bus) {
    // Loading the runtime blocks this thread, for a second on a busy computer, and no zero is sent meanwhile.
    const bus = await worker.openBus(handover.bus, { inherited: true });
    await worker.waitForBraking(bus);
  }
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
