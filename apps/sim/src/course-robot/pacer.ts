import { type Context, type Node, type Parameter, type Subscription, Time } from "@bogie/core";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { declareText, steadyMs } from "@bogie/service/node-app";
import { STEP_MS } from "@bogie/sim/course-robot";

const TICK_MS = 2;
/** Time that a busy computer has lost is not made up, as the other nodes could not follow a leap. */
const MAX_STEPS = 2;
/** How far simulated time may run ahead of the followed topic's stamps. */
const LEAD_MS = 200;

/** When the simulation steps. Above real time it waits for the nodes, so that speed costs them no messages. */
export class Pacer {
  readonly #ros: Context;
  readonly #rate: Parameter<number>;
  readonly #paused: Parameter<boolean>;
  readonly #followed: Subscription<Odometry>;
  #followedMs = 0;

  constructor(ros: Context, node: Node) {
    this.#ros = ros;
    this.#rate = node.declareParameter("rate", 1, {
      description: "Times real time",
      range: { from: 0.1, to: 100 },
    });
    this.#paused = node.declareParameter("paused", false);
    const topic = declareText(
      node,
      "keep_pace_with",
      "odometry/filtered",
      "The odometry that it does not outrun",
    );
    const onOdometry = ({ header }: Odometry): void => {
      this.#followedMs = Time.fromMsg(header.stamp).seconds * 1000;
    };
    this.#followed = node.createSubscription(Odometry, topic, onOdometry, 1);
  }

  /** Calls `advance` with no steps too while paused, so that nodes which start are told the time. */
  async run(advance: (steps: number) => void, signal: AbortSignal): Promise<void> {
    let [owed, simulatedMs, last] = [0, 0, steadyMs(this.#ros)];
    while (!signal.aborted) {
      const isAhead = simulatedMs - this.#followedMs >= LEAD_MS && this.#followed.getPublisherCount() > 0;
      const rate = isAhead ? Math.min(this.#rate.value, 1) : this.#rate.value;
      // While it waits, it looks often for the nodes' answer.
      await this.#ros.steadyClock.sleep(Math.max(TICK_MS, ((1 - owed) * STEP_MS) / this.#rate.value));
      const now = steadyMs(this.#ros);
      owed = this.#paused.value ? 0 : Math.min(owed + ((now - last) * rate) / STEP_MS, MAX_STEPS + 0.99);
      last = now;
      const steps = Math.floor(owed);
      if (steps > 0 || this.#paused.value) advance(steps);
      simulatedMs += steps * STEP_MS;
      owed -= steps;
    }
  }
}
