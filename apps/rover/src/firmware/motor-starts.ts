// An ESC faults at a third start within 5 s, and its count outlasts this process. So the start times are kept in a file.
import { mapFour } from "@bogie/rover";
import { readState, StateWriter } from "@bogie/safety/state-file";
import type { Bus } from "./bus.ts";

/** The date at which the steady clock read zero. The file holds dates, as each process has its own steady clock. */
const steadyEpochMs = (): number => Date.now() - performance.now();

function toSteadyMs(dateMs: unknown): number {
  if (typeof dateMs !== "number") return Number.NEGATIVE_INFINITY;
  // A clock that was set back must not put a start in the future.
  return Math.min(dateMs - steadyEpochMs(), performance.now());
}

/** Loads each motor's last two starts, and saves them when they change. Losing the file risks only a motor fault. */
export async function keepMotorStarts(bus: Bus, path: string): Promise<void> {
  const { firmware } = bus;
  const state = await readState(path).catch(() => undefined);
  const saved = state?.starts;
  if (Array.isArray(saved)) {
    firmware.starts = mapFour(firmware.starts, (_, motor) => [
      toSteadyMs(saved[motor]?.[0]),
      toSteadyMs(saved[motor]?.[1]),
    ]);
  }

  const writer = new StateWriter(path, { durable: false });
  let written = firmware.starts;
  bus.onStep(() => {
    if (firmware.starts === written) return;
    written = firmware.starts;
    const starts = written.map((times) => times.map((time) => Math.ceil(time + steadyEpochMs())));
    writer.write({ starts }).catch(() => {});
  });
}
