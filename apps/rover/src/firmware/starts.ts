import { mapFour } from "@bogie/rover";
import { readState, StateWriter } from "@bogie/safety/state-file";
import type { Bus } from "./bus.ts";

/** Carries the motors' recent starts from one process to the next. Losing them risks only a motor fault. */
export async function keepStarts(bus: Bus, path: string): Promise<void> {
  const { firmware } = bus;
  const epoch = (): number => Date.now() - performance.now();
  const saved = (await readState(path).catch(() => undefined))?.starts;
  // A clock that was set back must not put a start in the future.
  const ours = (time: unknown): number =>
    typeof time === "number" ? Math.min(time - epoch(), performance.now()) : Number.NEGATIVE_INFINITY;
  if (Array.isArray(saved))
    firmware.starts = mapFour(firmware.starts, (_, i) => [ours(saved[i]?.[0]), ours(saved[i]?.[1])]);

  const writer = new StateWriter(path, { durable: false });
  let written = firmware.starts;
  bus.onStep(() => {
    if (firmware.starts === written) return;
    written = firmware.starts;
    const starts = written.map((times) => times.map((time) => Math.ceil(time + epoch())));
    writer.write({ starts }).catch(() => {});
  });
}
