// `bogie doctor --wheels`: finds a rover's wheel signs and steering offsets, and saves them.
import { posix } from "node:path";
import { parseDeviceAddress } from "@bogie/devices";
import { FIRMWARE_PARAMETERS, resolveParameters, WheelCheck } from "@bogie/rover";
import { defaultLatchFile, Latch } from "@bogie/safety/latch";
import { initService } from "@bogie/service";
import type { Run } from "@bogie/service/command/run";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { Answers } from "./answers.ts";
import { Bench } from "./bench.ts";
import { confirm, findOffsets, findSigns } from "./interview.ts";
import { openParameterFile, saveLists } from "./parameter-file.ts";
import { numbersIn, textIn, withLists } from "./parameter-text.ts";
import { watchGraph } from "./watch-graph.ts";

export interface WheelCheckOptions {
  /** The address of the CAN bus. */
  readonly can: string;
  /** The parameter file to make or update. */
  readonly file: string;
  /** The firmware node's name in that file. */
  readonly node: string;
}

/** By default these suspend or kill the process, which could then not brake. So they abort the check instead. */
const HALTING_SIGNALS = ["SIGTSTP", "SIGQUIT"] as const;

function checkAddress(address: string): void {
  try {
    parseDeviceAddress(address);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

function fullNodeName(given: string): string {
  const name = given.replace(/^\/?/, "/");
  if (/^(\/[A-Za-z_]\w*)+$/.test(name)) return name;
  throw new UsageError(`${JSON.stringify(given)} is not a node's name.`);
}

/** Starts from the file's values. A file that the result could not be saved in is refused before anything moves. */
function prepareCheck(text: string, file: string, node: string): WheelCheck {
  const numbers = numbersIn(text, file, node);
  const known = ["wheel_signs", "steering_offsets", "bus_silence"].map((name) => [name, numbers.get(name)]);
  const check = new WheelCheck(resolveParameters(FIRMWARE_PARAMETERS, Object.fromEntries(known)));
  // A trial run of the final edit, which throws if that would fail.
  withLists(text, file, node, check.result);
  return check;
}

/**
 * However it ends, the run's clean-ups first brake the wheels to rest. That takes up to `BRAKING_TIMEOUT_MS`,
 * which the verb's `stopTimeoutMs` must allow for.
 */
export async function checkWheels(
  { can, file, node: givenNode }: WheelCheckOptions,
  run: Run,
): Promise<void> {
  checkAddress(can);
  const node = fullNodeName(givenNode);
  const { text } = await openParameterFile(file);
  const check = prepareCheck(text, file, node);

  const stopper = new AbortController();
  const { signal } = stopper;
  const abort = (reason: string): void => {
    check.shutDown();
    stopper.abort(new ServiceError(reason));
  };
  run.signal.addEventListener("abort", () => abort("interrupted"));
  /** After a stop it does not wait for `work`, so that braking begins at once. */
  const step = async (work: () => Promise<void>): Promise<void> => {
    try {
      run.signal.throwIfAborted();
      signal.throwIfAborted();
      await run.unlessStopped(work());
    } catch (error) {
      run.signal.throwIfAborted();
      throw new ServiceError(`${messageOf(error).replace(/\.$/, "")}. Nothing was written.`);
    }
  };

  const ros = await initService({ args: [], logSink: () => {} });
  run.defer(() => ros.shutdown());
  watchGraph(ros, abort);
  const latchFile =
    textIn(text, file, node, "emergency_stop_file") || defaultLatchFile(ros.domainId, posix.dirname(node));
  if (await new Latch(latchFile).load())
    abort(`the emergency stop is latched (${latchFile}). Run the firmware node, release it, and try again`);
  if (!ros.connection.connected)
    run.print("No router answers, so only the bus can show a running firmware node.");
  for (const name of HALTING_SIGNALS) process.on(name, () => abort(`stopped by ${name}`));

  const answers = new Answers(abort);
  run.defer(() => answers.close());
  await step(() => confirm(answers, signal));

  const bench = new Bench(can, check, abort);
  run.defer(() => bench.close());
  await step(async () => {
    await bench.start(signal);
    await findSigns(bench, answers, signal);
    await findOffsets(bench, answers, signal);
    run.print("");
    for (const [name, numbers] of Object.entries(check.result)) run.print(`${name}: [${numbers.join(", ")}]`);
    await saveLists(file, node, check.result, signal);
    run.print(`Saved for ${node} in ${file}. Give the node that file with --ros-args --params-file.`);
  });
}
