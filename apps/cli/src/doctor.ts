// `bogie doctor`. Its two checks belong to other apps, and only the one that is asked for is loaded.
import { option, text, toggle } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { UsageError } from "@bogie/service/errors";
import { loadNetworkCheck, loadWheelCheck } from "./executables.ts";

const DEFAULT_FILE = "rover.yaml";
const DEFAULT_NODE = "drive_firmware_node";
/** The wheel check brakes for up to 10 s after a stop, and then closes the bus. */
const STOP_TIMEOUT_MS = 12_000;

export const command: Verb = defineVerb({
  usage: ["bogie doctor", "bogie doctor --wheels --can ADDRESS [--params-file FILE] [--node NAME]"],
  description: `Without options, looks for what keeps this machine from hearing the others: no router, a link that is down,
a wrong or expired key, a clock far out, the wrong domain or RMW. Exits with 1 if it finds a problem.

The wheel check is for a rover on blocks. It turns one wheel at a time, asks which way it went, lets you
straighten the steering, and saves wheel_signs and steering_offsets.`,
  inputs: {
    wheels: toggle("Run the wheel check"),
    can: option("ADDRESS", text, "The CAN bus, as drive_firmware_node's parameter can", {
      complete: "files",
    }),
    "params-file": option("FILE", text, `The parameter file to make or update. Default ${DEFAULT_FILE}`, {
      complete: "files",
    }),
    node: option("NAME", text, `The firmware node's name in that file. Default ${DEFAULT_NODE}`),
  },
  allowAbbreviations: false,
  allowRosArguments: false,
  stopTimeoutMs: STOP_TIMEOUT_MS,
  async run({ wheels, can, "params-file": file, node }, run) {
    if (!wheels) {
      const hasWheelOptions = [can, file, node].some((value) => value !== undefined);
      if (hasWheelOptions) throw new UsageError("name the check that these options are for: --wheels.");
      const { checkNetwork } = await loadNetworkCheck();
      return checkNetwork(run);
    }
    if (!can) throw new UsageError("give the CAN bus, such as --can /dev/ttyACM0.");
    const { checkWheels } = await loadWheelCheck();
    return checkWheels({ can, file: file ?? DEFAULT_FILE, node: node ?? DEFAULT_NODE }, run);
  },
});

export const main: Main = createMain("bogie doctor", command);
