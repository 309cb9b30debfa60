import { acquire, attempt, parseFlags, parsePort, runService } from "@bogie/service";
import { formatReadyLine } from "@bogie/sim";
import * as Effect from "effect/Effect";
import { type SimulatorOptions, startSimulator } from "./simulator.ts";

export { type Simulator, type SimulatorOptions, startSimulator } from "./simulator.ts";

function readOptions(args: readonly string[]): SimulatorOptions {
  const flags = parseFlags(args, {
    "can-port": { type: "string", default: "0" },
    "pantilt-port": { type: "string", default: "0" },
    "probe-port": { type: "string", default: "0" },
    "cold-start": { type: "boolean", default: false },
    "esc-boost": { type: "boolean", default: false },
  });
  const port = (flag: `${"can" | "pantilt" | "probe"}-port`) =>
    flags[flag] === "0" ? 0 : parsePort(flags[flag], `--${flag}`);
  return {
    canPort: port("can-port"),
    pantiltPort: port("pantilt-port"),
    probePort: port("probe-port"),
    coldStart: flags["cold-start"],
    boost: flags["esc-boost"],
  };
}

/** The simulated rover. It is no ROS node, and needs no router. */
export function main(args: readonly string[]): Promise<number> {
  return runService(
    "rover_sim",
    Effect.gen(function* () {
      const options = yield* attempt(() => readOptions(args));
      const { addresses } = yield* acquire(
        () => startSimulator(options),
        (simulator) => simulator.close(),
      );
      console.log(formatReadyLine(addresses));
      yield* Effect.never;
    }),
  );
}
