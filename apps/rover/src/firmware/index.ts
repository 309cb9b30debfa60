// drive_firmware_node is two processes. A worker owns the CAN bus, and a supervisor replaces it if it dies or hangs.
import { WORKER_VARIABLE } from "./protocol.ts";

/** Each process loads only its own half, so that the supervisor stays small and a new worker brakes sooner. */
export async function main(args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    const { defineFirmwareNode } = await import("./definition.ts");
    return defineFirmwareNode().main(args);
  }
  const handover = process.env[WORKER_VARIABLE];
  if (handover && process.send) {
    const { runWorker } = await import("./worker-main.ts");
    return runWorker(args, JSON.parse(handover));
  }
  const { supervise } = await import("./supervisor.ts");
  return supervise();
}
