import type { Context, Node } from "@bogie/core";
import { FIRMWARE_PARAMETERS, Firmware, resolveParameters } from "@bogie/drive";
import {
  acquire,
  attempt,
  declareNumbers,
  refuseUnknownParameters,
  runService,
  tuneForLowRates,
} from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { BRAKING_TIMEOUT_MS, Bus } from "./bus.ts";
import { serveTopics } from "./topics.ts";

function configure(ros: Context, node: Node) {
  const description = "The slcan adapter: a device path, or tcp://HOST:PORT";
  const address = node.declareParameter("can", "/dev/ttyACM0", { description, readOnly: true }).value;
  const parameters = resolveParameters(FIRMWARE_PARAMETERS, declareNumbers(node, FIRMWARE_PARAMETERS));
  refuseUnknownParameters(ros);
  return { address, firmware: new Firmware(parameters) };
}

/** Wheel commands to CAN frames. However it is stopped, it first brakes the wheels to rest. */
export function main(args: readonly string[]): Promise<number> {
  tuneForLowRates();
  return runService(
    "drive_firmware_node",
    Effect.gen(function* () {
      const { ros, node } = yield* openNode("drive_firmware_node", args);
      const { address, firmware } = yield* attempt(() => configure(ros, node));
      const bus = yield* acquire(
        () => new Bus(address, firmware, node.logger),
        (opened) => opened.close(),
      );
      yield* attempt(() => serveTopics(node, firmware, () => bus.step()));
      yield* Effect.never;
    }),
    { stopTimeoutMs: BRAKING_TIMEOUT_MS + 2000 },
  );
}
