import { findRealChair } from "@bogie/luci";
import { attempt, refuseUnknownParameters, runService, ServiceError } from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { startChair } from "./chair-node.ts";
import { declareParameters } from "./parameters.ts";

export function main(args: readonly string[]): Promise<number> {
  return runService(
    "chair_sim",
    Effect.gen(function* () {
      const { ros, node } = yield* openNode("chair_sim", args);
      const real = yield* attempt((signal) => {
        const parameters = declareParameters(node);
        refuseUnknownParameters(ros);
        if (!findRealChair(node)) startChair(ros, node, parameters);
        return node.graph.waitFor(() => findRealChair(node), { signal });
      });
      return yield* Effect.fail(
        new ServiceError(
          `${JSON.stringify(real)} is a real chair's node, and simulated sensors must not mix with its own. Use another ROS_DOMAIN_ID or router.`,
        ),
      );
    }),
  );
}
