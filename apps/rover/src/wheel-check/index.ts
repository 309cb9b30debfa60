import { posix } from "node:path";
import { parseDeviceAddress } from "@bogie/devices";
import { FIRMWARE_PARAMETERS, resolveParameters, WheelCheck } from "@bogie/rover";
import { defaultLatchFile, Latch } from "@bogie/safety/latch";
import { acquire, attempt, parseFlags, runCommand, ServiceError, toError, UsageError } from "@bogie/service";
import { openRos } from "@bogie/service/ros";
import * as Effect from "effect/Effect";
import { Answers } from "./answers.ts";
import { Bench, BRAKING_TIMEOUT_MS } from "./bench.ts";
import { watchGraph } from "./guards.ts";
import { confirm, findOffsets, findSigns } from "./interview.ts";
import { openParameterFile, saveLists } from "./parameter-file.ts";
import { numbersIn, textIn, withLists } from "./parameter-text.ts";

const HELP = `Usage: bogie doctor
       bogie doctor --wheels --can ADDRESS [--params-file FILE] [--node NAME]

Without options, looks for what keeps this machine from hearing the others: no router, a link that is down,
a wrong or expired key, a clock far out, the wrong domain or RMW. Exits with 1 if it finds a problem.

  --wheels             For a rover on blocks. Turns one wheel at a time, asks which way it went, lets you
                       straighten the steering, and saves wheel_signs and steering_offsets

  --can ADDRESS        The CAN bus, as drive_firmware_node's parameter can
  --params-file FILE   The parameter file to make or update. Default rover.yaml
  --node NAME          The firmware node's name in that file. Default drive_firmware_node`;

/** Suspended or dumping core, this process could not brake. */
const HALTING_SIGNALS = ["SIGTSTP", "SIGQUIT"] as const;

function readOptions(args: readonly string[]) {
  const flags = parseFlags(args, {
    wheels: { type: "boolean" },
    can: { type: "string" },
    "params-file": { type: "string", default: "rover.yaml" },
    node: { type: "string", default: "drive_firmware_node" },
    help: { type: "boolean", short: "h" },
  });
  if (flags.help) return undefined;
  if (!flags.wheels) throw new UsageError("name the check that these options are for: --wheels.");
  if (!flags.can) throw new UsageError("give the CAN bus, such as --can /dev/ttyACM0.");
  try {
    parseDeviceAddress(flags.can);
  } catch (error) {
    throw new UsageError(toError(error).message);
  }
  const node = flags.node.replace(/^\/?/, "/");
  if (!/^(\/[A-Za-z_]\w*)+$/.test(node))
    throw new UsageError(`${JSON.stringify(flags.node)} is not a node's name.`);
  return { can: flags.can, file: flags["params-file"], node };
}

/** Starts from the file's values. A file that could not take the result is refused before anything moves. */
function prepareCheck(text: string, file: string, node: string): WheelCheck {
  const numbers = numbersIn(text, file, node);
  const known = ["wheel_signs", "steering_offsets", "bus_silence"].map((name) => [name, numbers.get(name)]);
  const check = new WheelCheck(resolveParameters(FIRMWARE_PARAMETERS, Object.fromEntries(known)));
  withLists(text, file, node, check.result);
  return check;
}

const checkWheels = ({ can, file, node }: { can: string; file: string; node: string }) =>
  Effect.gen(function* () {
    const { text } = yield* attempt(() => openParameterFile(file));
    const check = yield* attempt(() => prepareCheck(text, file, node));
    const stopper = new AbortController();
    const { signal } = stopper;
    const abort = (reason: string): void => {
      check.shutDown();
      stopper.abort(new ServiceError(reason));
    };
    const step = (work: () => Promise<void>) =>
      attempt(async (interrupted) => {
        interrupted.addEventListener("abort", () => abort("interrupted"));
        try {
          signal.throwIfAborted();
          await work();
        } catch (error) {
          throw new ServiceError(`${toError(error).message.replace(/\.$/, "")}. Nothing was written.`);
        }
      });

    const ros = yield* openRos({ args: [], logSink: () => {} });
    watchGraph(ros, abort);
    const latch =
      textIn(text, file, node, "emergency_stop_file") || defaultLatchFile(ros.domainId, posix.dirname(node));
    if (yield* attempt(() => new Latch(latch).load()))
      abort(`the emergency stop is latched (${latch}). Run the firmware node, release it, and try again`);
    if (!ros.connection.connected)
      console.log("No router answers, so only the bus can show a running firmware node.");
    for (const name of HALTING_SIGNALS) process.on(name, () => abort(`stopped by ${name}`));
    const answers = yield* acquire(
      () => new Answers(abort),
      (opened) => opened.close(),
    );
    yield* step(() => confirm(answers, signal));
    const bench = yield* acquire(
      () => new Bench(can, check, abort),
      (opened) => opened.close(),
    );
    yield* step(async () => {
      await bench.start(signal);
      await findSigns(bench, answers, signal);
      await findOffsets(bench, answers, signal);
      console.log();
      for (const [name, numbers] of Object.entries(check.result))
        console.log(`${name}: [${numbers.join(", ")}]`);
      await saveLists(file, node, check.result, signal);
      console.log(`Saved for ${node} in ${file}. Give the node that file with --ros-args --params-file.`);
    });
  });

/** However it ends, it first brakes the wheels to rest. */
export function main(args: readonly string[]): Promise<number> {
  return runCommand(
    "bogie doctor",
    Effect.flatMap(
      attempt(() => readOptions(args)),
      (options) => (options ? checkWheels(options) : Effect.sync(() => console.log(HELP))),
    ),
    { stopTimeoutMs: BRAKING_TIMEOUT_MS + 2000 },
  );
}
