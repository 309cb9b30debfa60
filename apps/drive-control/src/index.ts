import { init } from "@bogie/core";
import { acquire, runService } from "@bogie/service";
import * as Effect from "effect/Effect";
import { startControlNode } from "./node.ts";

/** Gamepad input to wheel commands. */
export function main(args: readonly string[]): Promise<number> {
  return runService(
    "drive_control_node",
    Effect.gen(function* () {
      const ros = yield* acquire(
        () => init({ args }),
        (context) => context.shutdown(),
      );
      yield* acquire(
        () => startControlNode(ros),
        (stop) => stop(),
      );
      yield* Effect.never;
    }),
  );
}
