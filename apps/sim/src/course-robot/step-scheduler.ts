import { type Context, type Node, type Parameter, type Subscription, Time } from "@bogie/core";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { STEP_MS } from "@bogie/sim/course-robot";

const MIN_SLEEP_MS = 2;
/**
 * At most two whole steps are taken at once, and the fraction is kept. Time beyond that, which a busy computer has
 * lost, is dropped, because the other nodes could not follow a jump.
 */
const MAX_DUE_STEPS = 2.99;
/** How far simulated time may run ahead of the followed topic's stamps. */
const MAX_LEAD_MS = 200;

export interface ScheduleSettings {
  /** As a multiple of real time. */
  readonly rate: Parameter<number>;
  readonly paused: Parameter<boolean>;
  /** An odometry topic, whose stamps show how far the robot's nodes have got. */
  readonly followedTopic: string;
}

/**
 * Decides when the simulation takes a step. It slows down to real time while the robot's nodes lag behind, so that
 * a fast simulation does not overflow their queues.
 */
export class StepScheduler {
  readonly #ros: Context;
  readonly #node: Node;
  readonly #settings: ScheduleSettings;
  readonly #followed: Subscription<Odometry>;
  #followedStampMs = 0;

  constructor(ros: Context, node: Node, settings: ScheduleSettings) {
    this.#ros = ros;
    this.#node = node;
    this.#settings = settings;
    const onOdometry = ({ header }: Odometry): void => {
      this.#followedStampMs = Time.fromMsg(header.stamp).seconds * 1000;
    };
    this.#followed = node.createSubscription(Odometry, settings.followedTopic, onOdometry, 1);
  }

  /** While paused it keeps calling `advance` with zero steps, so that a node that starts then still gets the time. */
  async run(advance: (steps: number) => void, signal: AbortSignal): Promise<void> {
    const { rate, paused } = this.#settings;
    let dueSteps = 0;
    let simulatedMs = 0;
    let lastWakeMs = this.#node.steadyNowMs();
    while (!signal.aborted) {
      const effectiveRate = this.#isAheadOfNodes(simulatedMs) ? Math.min(rate.value, 1) : rate.value;
      // The sleep follows the full rate even while slowed down, to notice soon that the nodes have caught up.
      const untilNextStepMs = ((1 - dueSteps) * STEP_MS) / rate.value;
      await this.#ros.steadyClock.sleep(Math.max(MIN_SLEEP_MS, untilNextStepMs));

      const nowMs = this.#node.steadyNowMs();
      const elapsedSteps = ((nowMs - lastWakeMs) * effectiveRate) / STEP_MS;
      lastWakeMs = nowMs;
      dueSteps = paused.value ? 0 : Math.min(dueSteps + elapsedSteps, MAX_DUE_STEPS);
      const steps = Math.floor(dueSteps);
      if (steps > 0 || paused.value) advance(steps);
      simulatedMs += steps * STEP_MS;
      dueSteps -= steps;
    }
  }

  #isAheadOfNodes(simulatedMs: number): boolean {
    return simulatedMs - this.#followedStampMs >= MAX_LEAD_MS && this.#followed.getPublisherCount() > 0;
  }
}
