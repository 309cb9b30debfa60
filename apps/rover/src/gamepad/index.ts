import { declareParameters } from "@bogie/node-parts/gamepad/parameters";
import { acquire, attempt, refuseUnknownParameters, runService, UsageError } from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { startGamepad } from "./gamepad-node.ts";

export function main(args: readonly string[]): Promise<number> {
  return runService(
    "gamepad_node",
    Effect.gen(function* () {
      if (process.platform !== "linux")
        yield* Effect.fail(new UsageError("it reads gamepads on Linux only."));
      const { ros, node } = yield* openNode("gamepad_node", args);
      const choice = yield* attempt(() => declareParameters(node));
      yield* attempt(() => refuseUnknownParameters(ros));
      yield* acquire(
        () => startGamepad(node, choice),
        (stop) => stop(),
      );
      yield* Effect.never;
    }),
  );
}
