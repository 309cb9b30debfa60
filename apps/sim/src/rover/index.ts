// The command `rover_sim`. It is no ROS node, so it loads none of the runtime.
import { signalReady } from "@bogie/process/ready";
import { type Input, option, portOrZero, type Reader, toggle } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { formatReadyLine, WHEELS, type WheelName } from "@bogie/sim/rover";
import { startSimulator } from "./simulator.ts";

/** The order of the firmware node's `steering_offsets`. */
const STEERING_ORDER: readonly WheelName[] = ["RF", "RB", "LB", "LF"];
const MAX_STEERING_OFFSET_DEGREES = 90;

type PerWheel = Partial<Record<WheelName, number>>;

/** Reads one number for each wheel, such as `1,-1,1,1`, with or without brackets. */
function perWheel(
  order: readonly WheelName[],
  expected: string,
  isAllowed: (value: number) => boolean,
): Reader<PerWheel> {
  return (word) => {
    const items = word.replace(/^\s*\[|\]\s*$/g, "").split(",");
    const values = items.map((item) => (item.trim() === "" ? Number.NaN : Number(item)));
    if (values.length !== order.length || !values.every(isAllowed))
      throw new Error(`${expected} for each of ${order}`);
    return Object.fromEntries(order.map((name, index) => [name, values[index]]));
  };
}

const wheelSigns = perWheel(WHEELS, "1 or -1", (sign) => Math.abs(sign) === 1);
const steeringOffsets = perWheel(
  STEERING_ORDER,
  `degrees from -${MAX_STEERING_OFFSET_DEGREES} to ${MAX_STEERING_OFFSET_DEGREES}`,
  (degrees) => Math.abs(degrees) <= MAX_STEERING_OFFSET_DEGREES,
);

function firmwareYear(word: string): "2025" | "2026" {
  if (word === "2025" || word === "2026") return word;
  throw new Error("2025 or 2026");
}

function portOption(purpose: string): Input<number> {
  return option("PORT", portOrZero, `${purpose}. Default 0: any free port`, { default: 0 });
}

export const command: Verb = defineVerb({
  description: "Simulates the rover's hardware behind three TCP ports on loopback. It needs no router.",
  usage: ["bogie run sim rover_sim [options]"],
  allowAbbreviations: false,
  allowRosArguments: false,
  inputs: {
    "can-port": portOption("The CAN adapter"),
    "pantilt-port": portOption("The pan-tilt board"),
    "probe-port": portOption("Reports the true state, and injects faults"),
    "cold-start": toggle("The ESCs have just powered up, so their first start aligns the encoder"),
    "esc-boost": toggle("The ESCs run the 2026 firmware, which adds a torque boost"),
    "pantilt-firmware": option(
      "YEAR",
      firmwareYear,
      "The pan-tilt board's firmware: 2025, the default, or 2026",
      {
        default: "2025" as const,
        complete: ["2025", "2026"],
      },
    ),
    "wheel-signs": option(
      "SIGNS",
      wheelSigns,
      `The motor direction that rolls each of ${WHEELS} forward: 1 or -1`,
      {
        default: {},
      },
    ),
    "steering-offsets": option(
      "DEGREES",
      steeringOffsets,
      `How far beyond 90 each of ${STEERING_ORDER} is straight`,
      { default: {} },
    ),
  },
  async run(flags, run) {
    run.stopIsSuccess = true;
    const simulator = await startSimulator({
      canPort: flags["can-port"],
      pantiltPort: flags["pantilt-port"],
      probePort: flags["probe-port"],
      coldStart: flags["cold-start"],
      boost: flags["esc-boost"],
      pantiltFirmware: flags["pantilt-firmware"],
      wheelSigns: flags["wheel-signs"],
      steeringOffsets: flags["steering-offsets"],
    });
    run.defer(() => simulator.close());
    run.print(formatReadyLine(simulator.addresses));
    signalReady({ ...simulator.addresses });
    await run.stopped();
  },
});

export const main: Main = createMain("rover_sim", command);
