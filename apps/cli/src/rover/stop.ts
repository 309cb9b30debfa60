import { createOperator, type Operator } from "@bogie/operator";
import { attempt, type Program, parseFlags, runCommand, ServiceError, toError } from "@bogie/service";
import { printableLine } from "@bogie/util/printable";
import * as Effect from "effect/Effect";
import { joinRover, NAMESPACE_FLAG, NAMESPACE_HELP, ownArguments } from "./join.ts";

const HELP = `Usage: bogie stop [--reset] [--namespace NS] [--ros-args ...]

Latches the rover's emergency stop, and repeats it until the status shows the latch.
If that takes over 1 s it exits with 1: use the kill switch.

  --reset         Release the latch instead. The rover then needs neutral input to arm
${NAMESPACE_HELP}`;

const FLAGS = { reset: { type: "boolean" }, ...NAMESPACE_FLAG } as const;
const CONFIRM_MS = 1000;
const NOT_CONFIRMED = "THE STOP IS NOT CONFIRMED: use the kill switch";

async function latch(operator: Operator, namespace: string): Promise<void> {
  const deadline = setTimeout(() => operator.destroy(), CONFIRM_MS);
  const outcome = await operator.emergencyStop();
  clearTimeout(deadline);
  const { control, firmware, killSwitch } = operator.status;
  if (outcome === "abandoned") {
    const who = control || firmware ? "The firmware" : `No drive service in the namespace ${namespace}`;
    throw new ServiceError(`${who} ${control || firmware ? "did not show" : "showed"} the latch within 1 s.`);
  }
  if (killSwitch) throw new ServiceError("It is latched, but the firmware cannot reach the motors.");
  // A firmware that died at speed looks no different from one that is not ours.
  if (outcome === "control only")
    throw new ServiceError("Control has latched it and commands zero, but no Bogie firmware confirms it.");
  console.log("Emergency stop latched. Start at neutral, or bogie stop --reset, releases it.");
  if (firmware?.latchProblem)
    console.error(`A restart would lose the latch: ${printableLine(firmware.latchProblem)}`);
}

async function release(operator: Operator): Promise<void> {
  await operator.resetEmergencyStop().catch((error) => {
    throw new ServiceError(`the emergency stop was not released: ${printableLine(toError(error).message)}`);
  });
  console.log("Emergency stop released. Half a second of neutral input arms the rover.");
}

const stop = (args: readonly string[]): Program =>
  Effect.gen(function* () {
    const { reset, namespace } = yield* attempt(() => parseFlags(ownArguments(args), FLAGS));
    const { node } = yield* joinRover("stop", { args, namespace });
    yield* attempt(() =>
      reset ? release(createOperator(node)) : latch(createOperator(node), node.namespace),
    );
  }).pipe(
    // Whatever went wrong, a mistyped flag included, someone meant to stop a rover and must learn that it failed.
    Effect.tapError(() => Effect.sync(() => args.includes("--reset") || console.error(`${NOT_CONFIRMED}.`))),
  );

export async function main(args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  return runCommand("bogie stop", stop(args));
}
