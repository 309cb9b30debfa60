import { OperatorGate, type Origin, SenderTable, type Verdict } from "@bogie/safety";
import { isWithinThrow, type Stick } from "../scale.ts";
import type { ScalerParameters } from "./parameters.ts";

const ARMING_MS = 500;

export type RiderStop = "control handed back";
export type RemoteStop = "no command yet" | "rider took over" | "override button";

export const isCentred = ({ forward_back, left_right }: Stick, deadzone: number): boolean =>
  Math.abs(forward_back) <= deadzone && Math.abs(left_right) <= deadzone;

/** The rider drives only after half a second at the centre, at the start and after every stop. */
export function createRiderGate({
  input_timeout,
  deadzone,
}: ScalerParameters): OperatorGate<Stick, RiderStop> {
  return new OperatorGate({
    timeoutMs: input_timeout * 1000,
    armingMs: ARMING_MS,
    classify: (stick) =>
      !isWithinThrow(stick) ? "invalid" : isCentred(stick, deadzone) ? "resting" : "moving",
  });
}

interface Command extends Stick {
  readonly isFirst: boolean;
}

/**
 * LUCI's clients set their source and drive at once, so a client's first command counts as it is. After any stop
 * it must send a zero.
 */
export class RemoteGate extends OperatorGate<Command, RemoteStop> {
  readonly #known = new SenderTable<true>();

  constructor({ input_timeout }: ScalerParameters) {
    super({
      timeoutMs: input_timeout * 1000,
      armingMs: 0,
      classify(command) {
        if (!isWithinThrow(command)) return "invalid";
        if (isCentred(command, 0)) return "resting";
        return command.isFirst ? "neutral" : "moving";
      },
    });
    this.close("no command yet");
  }

  command(stick: Stick, origin: Origin, now: number, distrust?: RemoteStop): Verdict {
    const isFirst = !this.#known.has(origin.sender);
    this.#known.set(origin.sender, true);
    return this.input({ ...stick, isFirst }, origin, now, distrust);
  }

  /** Every client's next command counts as its first. */
  startAfresh(): void {
    this.#known.clear();
    this.close("no command yet");
  }
}
