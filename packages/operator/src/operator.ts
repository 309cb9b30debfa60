import { type Node, ServiceFailedError, type WaitOptions } from "@bogie/core";
import { Bool } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import type { Pad } from "@bogie/rover";
import { openPadSender, URGENT } from "./pad-sender.ts";
import { type RoverWatch, Watch } from "./watch.ts";

const STOP_REPEAT_MS = 100;
const RESET_TIMEOUT_MS = 2000;

/**
 * - `latched`: the firmware node has latched the stop.
 * - `control only`: the control node has latched it, and has never had a status from Bogie's firmware node.
 * - `abandoned`: this operator was reset or destroyed before either happened.
 */
export type StopOutcome = "latched" | "control only" | "abandoned";

/** An emergency stop that no status has confirmed yet. */
interface PendingStop {
  readonly outcome: Promise<StopOutcome>;
  end(outcome: StopOutcome): void;
}

export interface Operator extends RoverWatch {
  /**
   * Publishes the pad's state; false if it could not be sent. Call it at 10 Hz or more while the operator is really
   * there, and stop calling otherwise: neutral input arms the rover. Select also starts `emergencyStop`.
   */
  send(pad: Pad): boolean;
  /** Call it after the last `send`. If this operator drives, the rover stops without waiting for its timeout. */
  letGo(): void;
  /** Repeats the stop, without a time limit, until a status shows it. Never rejects. */
  emergencyStop(): Promise<StopOutcome>;
  /** Releases the latch; the rover then needs arming. Rejects if that is refused or takes over `timeoutMs` (2 s). */
  resetEmergencyStop(options?: WaitOptions): Promise<void>;
}

/** Drives, stops and watches the rover in the node's namespace. */
export function createOperator(node: Node): Operator {
  const watch = new Watch(node);
  const pads = openPadSender(node, watch);
  const stops = node.createPublisher(Bool, "emergency_stop", URGENT);
  const reset = node.createClient(Trigger, "reset_emergency_stop");
  const repeatTimer = node.createWallTimer(STOP_REPEAT_MS, () => stops.publish({ data: true }));
  // It runs only while a stop is pending.
  repeatTimer.cancel();
  let pendingStop: PendingStop | undefined;
  let selectWasDown = false;

  function emergencyStop(): Promise<StopOutcome> {
    if (watch.scope.closed) return Promise.resolve("abandoned");
    stops.publish({ data: true });
    if (pendingStop) return pendingStop.outcome;
    repeatTimer.reset();
    // Only a status that arrives after the request confirms it. An earlier one may show a latch since released.
    const before = { control: watch.control, firmware: watch.firmware };
    const listener = watch.onStatus(({ control, firmware }) => {
      const firmwareConfirms = watch.firmware !== before.firmware && firmware?.emergencyStop;
      const controlConfirms = watch.control !== before.control && control?.emergencyStop;
      if (firmwareConfirms) pendingStop?.end("latched");
      else if (controlConfirms && control.firmware === "none") pendingStop?.end("control only");
    });
    let resolve: (outcome: StopOutcome) => void;
    pendingStop = {
      outcome: new Promise((settle) => {
        resolve = settle;
      }),
      end(outcome) {
        pendingStop = undefined;
        listener.close();
        repeatTimer.cancel();
        resolve(outcome);
      },
    };
    return pendingStop.outcome;
  }

  watch.scope.onClose(() => {
    pendingStop?.end("abandoned");
    for (const owned of [repeatTimer, stops, reset]) owned.destroy();
  });

  return {
    get status() {
      return watch.status;
    },
    onStatus: (listener) => watch.onStatus(listener),
    destroy: () => watch.destroy(),
    emergencyStop,
    letGo: pads.letGo,
    send(pad) {
      if (pad.select_button && !selectWasDown) void emergencyStop();
      selectWasDown = Boolean(pad.select_button);
      return pads.send(pad);
    },
    async resetEmergencyStop({ timeoutMs = RESET_TIMEOUT_MS, signal } = {}) {
      pendingStop?.end("abandoned");
      const { success, message } = await reset.call({}, { timeoutMs, signal });
      if (!success) throw new ServiceFailedError(`${reset.name} refused: ${JSON.stringify(message)}`);
    },
  };
}
