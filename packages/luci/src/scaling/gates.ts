// The gates that decide whether the rider's stick, or a remote client's command, may move the chair. A gate
// closes on every stop, such as a timeout. A sender must then arm itself again, by sending centred input.
import { OperatorGate, type Origin, SenderTable, type Verdict } from "@bogie/safety";
import { isWithinRange, type Stick } from "../scale.ts";
import type { ScalerParameters } from "./parameters.ts";

const ARMING_MS = 500;

/** Why the rider's gate closed, besides the reasons of every gate: a remote client's turn has ended. */
export type RiderStop = "control handed back";
/** Why the remote gate closed, besides the reasons of every gate. */
export type RemoteStop = "no command yet" | "rider took over" | "override button";

export const isCentred = ({ forward_back, left_right }: Stick, deadzone: number): boolean =>
  Math.abs(forward_back) <= deadzone && Math.abs(left_right) <= deadzone;

/** At the start, and whenever the gate has closed, the stick must be centred for half a second before it drives. */
export function createRiderGate({
  input_timeout,
  deadzone,
}: ScalerParameters): OperatorGate<Stick, RiderStop> {
  return new OperatorGate({
    timeoutMs: input_timeout * 1000,
    armingMs: ARMING_MS,
    classify(stick) {
      if (!isWithinRange(stick)) return "invalid";
      return isCentred(stick, deadzone) ? "resting" : "moving";
    },
  });
}

interface Command extends Stick {
  readonly isFirstFromClient: boolean;
}

/**
 * LUCI's clients call a service to become the chair's input source, and then drive without first sending a centred
 * stick. So a client's first command is accepted even if it moves the chair. Once the gate has closed, the client must
 * send a centred stick before it can drive again.
 */
export class RemoteGate extends OperatorGate<Command, RemoteStop> {
  readonly #knownClients = new SenderTable<true>();

  constructor({ input_timeout }: ScalerParameters) {
    super({
      timeoutMs: input_timeout * 1000,
      armingMs: 0,
      classify(command) {
        if (!isWithinRange(command)) return "invalid";
        if (isCentred(command, 0)) return "resting";
        // The gate arms a sender on "resting" or "neutral" input, but never on "moving" input. So a first command is
        // classed as "neutral" to let it through, although it moves the chair.
        return command.isFirstFromClient ? "neutral" : "moving";
      },
    });
    this.close("no command yet");
  }

  /** If `refusal` is given, the command is refused for that reason. That closes the gate if its sender was driving. */
  command(stick: Stick, origin: Origin, now: number, refusal?: RemoteStop): Verdict {
    const isFirstFromClient = !this.#knownClients.has(origin.sender);
    this.#knownClients.set(origin.sender, true);
    return this.input({ ...stick, isFirstFromClient }, origin, now, refusal);
  }

  /** Closes the gate. Each client's next command then counts as its first. */
  forgetClients(): void {
    this.#knownClients.clear();
    this.close("no command yet");
  }
}
