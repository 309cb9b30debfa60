import { acquire, runService, tuneForLowRates } from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { startPantilt } from "./pantilt-node.ts";

export function main(args: readonly string[]): Promise<number> {
  tuneForLowRates();
  return runService(
    "pantilt_control_node",
    Effect.gen(function* () {
      const { node } = yield* openNode("pantilt_node", args);
      yield* acquire(
        () => startPantilt(node),
        (stop) => stop(),
      );
      yield* Effect.never;
    }),
  );
}
