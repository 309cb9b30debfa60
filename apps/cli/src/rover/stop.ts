// `bogie stop`. It is a safety command: it must start quickly, and must never fail without saying so.
import { createOperator, type Operator } from "@bogie/operator";
import { toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { printableLine } from "@bogie/util/printable";
import { joinRover, NAMESPACE } from "./join.ts";

const CONFIRM_MS = 1000;

async function latch(operator: Operator, namespace: string, run: Run): Promise<void> {
  // Destroying the operator ends its repeats, and the outcome is then "abandoned".
  const deadline = setTimeout(() => operator.destroy(), CONFIRM_MS);
  const outcome = await operator.emergencyStop();
  clearTimeout(deadline);
  const { control, firmware, killSwitch } = operator.status;
  if (outcome === "abandoned") {
    if (control || firmware) throw new ServiceError("The firmware did not show the latch within 1 s.");
    throw new ServiceError(`No drive service in the namespace ${namespace} showed the latch within 1 s.`);
  }
  if (killSwitch) throw new ServiceError("It is latched, but the firmware cannot reach the motors.");
  // The firmware may simply not be Bogie's. But it may also have died with the wheels turning, so this is a failure.
  if (outcome === "control only")
    throw new ServiceError("Control has latched it and commands zero, but no Bogie firmware confirms it.");
  run.print("Emergency stop latched. Start at neutral, or bogie stop --reset, releases it.");
  if (firmware?.latchProblem)
    run.warn(`A restart would lose the latch: ${printableLine(firmware.latchProblem)}`);
}

async function release(operator: Operator, run: Run): Promise<void> {
  try {
    await operator.resetEmergencyStop();
  } catch (error) {
    throw new ServiceError(`the emergency stop was not released: ${printableLine(messageOf(error))}`);
  }
  run.print("Emergency stop released. Half a second of neutral input arms the rover.");
}

export const command: Verb = defineVerb({
  usage: ["bogie stop [--reset] [--namespace NS] [--ros-args ...]"],
  description:
    "Latches the rover's emergency stop, and repeats it until the status shows the latch.\n" +
    "If that takes over 1 s it exits with 1: use the kill switch.",
  inputs: {
    reset: toggle("Release the latch instead. The rover then needs neutral input to arm"),
    namespace: NAMESPACE,
  },
  // A slip such as --r must not release the latch.
  allowAbbreviations: false,
  // Whatever went wrong, a mistyped flag included, someone meant to stop a rover and must learn that it failed.
  onFailure(args, run) {
    if (!args.includes("--reset")) run.warn("THE STOP IS NOT CONFIRMED: use the kill switch.");
  },
  async run({ reset, namespace }, run) {
    const { node } = await joinRover(run, "stop", namespace);
    const operator = createOperator(node);
    await run.unlessStopped(reset ? release(operator, run) : latch(operator, node.namespace, run));
  },
});

export const main: Main = createMain("bogie stop", command);
