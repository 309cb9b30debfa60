import { DeadReckoning, forwardKinematics, type Motion, type WheelPair } from "@bogie/control/diff-drive";
import { type Node, type Publisher, Time } from "@bogie/core";
import { Odometry } from "@bogie/msgs/nav_msgs";
import type { JointState } from "@bogie/msgs/sensor_msgs";
import { quaternionFromRpy, TransformBroadcaster } from "@bogie/tf";
import type { ControllerSettings } from "./controller-parameters.ts";

/** A velocity is not integrated over a longer gap than this, as it may have changed meanwhile. */
const MAX_STEP_SECONDS = 0.5;
/** This part of the publishing period is enough. Otherwise jitter in samples at just that rate would halve it. */
const MIN_PERIOD_FRACTION = 0.9;

interface WheelSample {
  readonly stamp: Time;
  /** The mean position or velocity of each side's wheels. */
  readonly sides: WheelPair;
  readonly sender: string;
}

/** Integrates the controller's odometry, and publishes it with its transform. */
export class WheelOdometry {
  readonly #settings: ControllerSettings;
  readonly #reckoning: DeadReckoning;
  readonly #publisher: Publisher<Odometry>;
  readonly #broadcaster: TransformBroadcaster | undefined;
  #lastSample: WheelSample | undefined;
  #publishedAt: Time | undefined;

  constructor(node: Node, settings: ControllerSettings) {
    this.#settings = settings;
    this.#reckoning = new DeadReckoning(settings.velocityWindowSize);
    this.#publisher = node.createPublisher(Odometry, "~/odom");
    this.#broadcaster = settings.publishesTf ? new TransformBroadcaster(node) : undefined;
  }

  /** Returns false, and ignores the state, if it lacks a finite value for one of the wheels. */
  addWheelState(state: JointState, sender: string): boolean {
    const { wheels, usesPositions, geometry, isOpenLoop } = this.#settings;
    const values = usesPositions ? state.position : state.velocity;
    const mean = (names: readonly string[]): number =>
      names.reduce((sum, name) => sum + (values[state.name.indexOf(name)] ?? Number.NaN), 0) / names.length;
    const sides = { left: mean(wheels.left), right: mean(wheels.right) };
    if (!Number.isFinite(sides.left + sides.right)) return false;

    const stamp = Time.fromMsg(state.header.stamp);
    // A restarted wheel link counts its positions from zero again, so only samples of one sender are compared.
    const previous = this.#lastSample?.sender === sender ? this.#lastSample : undefined;
    this.#lastSample = { stamp, sides, sender };
    if (isOpenLoop || !previous) return true;

    const seconds = Math.max(0, stamp.msSince(previous.stamp) / 1000);
    if (usesPositions) {
      const turned = { left: sides.left - previous.sides.left, right: sides.right - previous.sides.right };
      this.#addDisplacement(forwardKinematics(turned, geometry), seconds, stamp);
    } else {
      this.addVelocity(forwardKinematics(sides, geometry), seconds, stamp);
    }
    return true;
  }

  /** Moves the pose at this velocity for the `seconds` that end at `stamp`. */
  addVelocity({ linear, angular }: Motion, seconds: number, stamp: Time): void {
    if (seconds <= MAX_STEP_SECONDS)
      this.#addDisplacement({ linear: linear * seconds, angular: angular * seconds }, seconds, stamp);
  }

  #addDisplacement(displacement: Motion, seconds: number, stamp: Time): void {
    this.#reckoning.add(displacement, seconds);
    const elapsedMs = this.#publishedAt ? stamp.msSince(this.#publishedAt) : Infinity;
    const isTooSoon = elapsedMs >= 0 && elapsedMs < MIN_PERIOD_FRACTION * this.#settings.publishPeriodMs;
    if (!isTooSoon) this.#publish(stamp);
  }

  #publish(stamp: Time): void {
    const { frames, covariance } = this.#settings;
    const { pose, speed } = this.#reckoning;
    this.#publishedAt = stamp;
    const header = { stamp, frame_id: frames.odom };
    const position = { x: pose.x, y: pose.y };
    const orientation = quaternionFromRpy(0, 0, pose.theta);
    this.#publisher.publish({
      header,
      child_frame_id: frames.base,
      pose: { pose: { position, orientation }, covariance: covariance.pose },
      twist: {
        twist: { linear: { x: speed.linear }, angular: { z: speed.angular } },
        covariance: covariance.twist,
      },
    });
    this.#broadcaster?.sendTransform({
      header,
      child_frame_id: frames.base,
      transform: { translation: position, rotation: orientation },
    });
  }
}
