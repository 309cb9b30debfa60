import { acquire, runService, tuneForLowRates } from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { startBlackBox } from "./node.ts";

/** Keeps the rover's last minute, and writes it out on a fault or an emergency stop. */
export function main(args: readonly string[]): Promise<number> {
  tuneForLowRates();
  return runService(
    "black_box_node",
    Effect.flatMap(openNode("black_box_node", args), ({ ros, node }) =>
      acquire(
        () => startBlackBox(ros, node),
        (box) => box.close(),
      ).pipe(Effect.andThen(Effect.never)),
    ),
    // Stopping the rover is itself an incident, whose bag must reach a slow disk. Compose waits 10 s.
    { stopTimeoutMs: 9000 },
  );
}
