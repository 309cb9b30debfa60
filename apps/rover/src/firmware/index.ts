import { WORKER_VARIABLE } from "./handover.ts";

/** Wheel commands to CAN frames, in a worker process that this one replaces when it dies or hangs. */
export async function main(args: readonly string[]): Promise<number> {
  const handover = process.env[WORKER_VARIABLE];
  // Each loads only its own half: the supervisor stays small, and a new worker brakes sooner.
  if (handover && process.send) return (await import("./worker.ts")).work(args, JSON.parse(handover));
  return (await import("./supervisor.ts")).supervise();
}
