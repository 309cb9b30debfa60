import { signalReady } from "@bogie/process/ready";
import { acquire, attempt, parseFlags, parsePort, runService, UsageError } from "@bogie/service";
import { formatReadyLine, WHEELS, type WheelName } from "@bogie/sim/rover";
import * as Effect from "effect/Effect";
import { type SimulatorOptions, startSimulator } from "./simulator.ts";

export { type Simulator, type SimulatorOptions, startSimulator } from "./simulator.ts";

/** The order of the firmware node's `steering_offsets`. */
const STEERING_ORDER: readonly WheelName[] = ["RF", "RB", "LB", "LF"];

/** Reads four numbers, such as `1,-1,1,1`, with or without brackets. */
function readWheels(
  flag: string,
  text: string | undefined,
  order: readonly WheelName[],
  rule: { what: string; allows(value: number): boolean },
): Partial<Record<WheelName, number>> {
  if (text === undefined) return {};
  const values = text
    .replace(/^\s*\[|\]\s*$/g, "")
    .split(",")
    .map((item) => (item.trim() ? Number(item) : Number.NaN));
  if (values.length !== order.length || !values.every(rule.allows))
    throw new UsageError(`${flag} needs ${rule.what} for each of ${order}, not ${JSON.stringify(text)}.`);
  return Object.fromEntries(order.map((name, index) => [name, values[index]]));
}

function readOptions(args: readonly string[]): SimulatorOptions {
  const flags = parseFlags(args, {
    "can-port": { type: "string", default: "0" },
    "pantilt-port": { type: "string", default: "0" },
    "probe-port": { type: "string", default: "0" },
    "cold-start": { type: "boolean", default: false },
    "esc-boost": { type: "boolean", default: false },
    "pantilt-firmware": { type: "string", default: "2025" },
    "wheel-signs": { type: "string" },
    "steering-offsets": { type: "string" },
  });
  const pantiltFirmware = flags["pantilt-firmware"];
  if (pantiltFirmware !== "2025" && pantiltFirmware !== "2026")
    throw new UsageError(`--pantilt-firmware needs 2025 or 2026, not ${JSON.stringify(pantiltFirmware)}.`);
  const port = (flag: `${"can" | "pantilt" | "probe"}-port`) =>
    flags[flag] === "0" ? 0 : parsePort(flags[flag], `--${flag}`);
  return {
    canPort: port("can-port"),
    pantiltPort: port("pantilt-port"),
    probePort: port("probe-port"),
    coldStart: flags["cold-start"],
    boost: flags["esc-boost"],
    pantiltFirmware,
    wheelSigns: readWheels("--wheel-signs", flags["wheel-signs"], WHEELS, {
      what: "1 or -1",
      allows: (sign) => Math.abs(sign) === 1,
    }),
    steeringOffsets: readWheels("--steering-offsets", flags["steering-offsets"], STEERING_ORDER, {
      what: "degrees from -90 to 90",
      allows: (degrees) => Math.abs(degrees) <= 90,
    }),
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
      signalReady({ ...addresses });
      yield* Effect.never;
    }),
  );
}
