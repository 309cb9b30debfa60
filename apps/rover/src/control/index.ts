import { acquire, runService, tuneForLowRates } from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { startControl } from "./node.ts";

/** Gamepad input to wheel commands. */
export function main(args: readonly string[]): Promise<number> {
  tuneForLowRates();
  return runService(
    "drive_control_node",
    Effect.gen(function* () {
      const { ros, node } = yield* openNode("drive_control_node", args);
      yield* acquire(
        () => startControl(ros, node),
        (stop) => stop(),
      );
      yield* Effect.never;
    }),
  );
}
