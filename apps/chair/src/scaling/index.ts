import { findRealChair } from "@bogie/luci";
import {
  acquire,
  attempt,
  refuseUnknownParameters,
  runService,
  ServiceError,
  tuneForLowRates,
} from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { declareParameters } from "./parameters.ts";
import { startRelay } from "./relay-node.ts";
import { startStandIn } from "./stand-in-node.ts";

const NAME = "luci_scaling_node";

export function main(args: readonly string[]): Promise<number> {
  tuneForLowRates();
  return runService(
    NAME,
    Effect.gen(function* () {
      const { ros, node } = yield* openNode(NAME, args);
      const parameters = yield* attempt(() => declareParameters(node));
      yield* attempt(() => refuseUnknownParameters(ros));
      if (parameters.chair === "real") {
        yield* acquire(
          () => startRelay(node, parameters),
          (stop) => stop(),
        );
        return yield* Effect.never;
      }
      if (!findRealChair(node)) {
        yield* acquire(
          () => startStandIn(node, parameters),
          (stop) => stop(),
        );
      }
      const real = yield* attempt(() => node.graph.waitFor(() => findRealChair(node)));
      return yield* Effect.fail(
        new ServiceError(
          `${JSON.stringify(real)} is a real chair's node, and a stand-in would answer in its place. To work beside it, add -p chair:=real.`,
        ),
      );
    }),
  );
}
