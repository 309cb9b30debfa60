// The gates that decide whether the rider's stick, or a remote client's command, may move the chair.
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
    classify(stick) {
      if (!isWithinThrow(stick)) return "invalid";
      return isCentred(stick, deadzone) ? "resting" : "moving";
    },
  });
}

interface Command extends Stick {
  readonly isClientsFirst: boolean;
}

/**
 * LUCI's clients set their source and drive at once, so a client's first command is accepted even if it moves the
 * chair. After any stop, the client must send a zero before it can drive again.
 */
export class RemoteGate extends OperatorGate<Command, RemoteStop> {
  readonly #knownClients = new SenderTable<true>();

  constructor({ input_timeout }: ScalerParameters) {
    super({
      timeoutMs: input_timeout * 1000,
      armingMs: 0,
      classify(command) {
        if (!isWithinThrow(command)) return "invalid";
        if (isCentred(command, 0)) return "resting";
        // Neutral input arms its sender, so this lets a first command through.
        return command.isClientsFirst ? "neutral" : "moving";
      },
    });
    this.close("no command yet");
  }

  /** `refusal` is the caller's reason to refuse this command. */
  command(stick: Stick, origin: Origin, now: number, refusal?: RemoteStop): Verdict {
    const isClientsFirst = !this.#knownClients.has(origin.sender);
    this.#knownClients.set(origin.sender, true);
    return this.input({ ...stick, isClientsFirst }, origin, now, refusal);
  }

  /** Closes the gate. Each client's next command then counts as its first. */
  forgetClients(): void {
    this.#knownClients.clear();
    this.close("no command yet");
  }
}
