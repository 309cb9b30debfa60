import { DeadReckoning, forwardKinematics, type Motion, type WheelPair } from "@bogie/control/diff-drive";
import { type Node, type Publisher, Time } from "@bogie/core";
import { Odometry } from "@bogie/msgs/nav_msgs";
import type { JointState } from "@bogie/msgs/sensor_msgs";
import { quaternionFromRpy, TransformBroadcaster } from "@bogie/tf";
import type { ControllerSettings } from "./controller-parameters.ts";

/** A speed says nothing of a gap that is longer than this. */
const MAX_STEP_SECONDS = 0.5;

/** The controller's odometry and its transform. */
export class WheelOdometry {
  readonly #settings: ControllerSettings;
  readonly #reckoning: DeadReckoning;
  readonly #publisher: Publisher<Odometry>;
  readonly #broadcaster: TransformBroadcaster | undefined;
  #last: { readonly stamp: Time; readonly sides: WheelPair; readonly sender: string } | undefined;
  #publishedAt: Time | undefined;

  constructor(node: Node, settings: ControllerSettings) {
    this.#settings = settings;
    this.#reckoning = new DeadReckoning(settings.window);
    this.#publisher = node.createPublisher(Odometry, "~/odom");
    this.#broadcaster = settings.sendsTf ? new TransformBroadcaster(node) : undefined;
  }

  /** False if the state lacks one of the wheels. */
  measure(state: JointState, sender: string): boolean {
    const { wheels, usesPositions, geometry, isOpenLoop } = this.#settings;
    const values = usesPositions ? state.position : state.velocity;
    const mean = (names: readonly string[]): number =>
      names.reduce((sum, name) => sum + (values[state.name.indexOf(name)] ?? Number.NaN), 0) / names.length;
    const sides = { left: mean(wheels.left), right: mean(wheels.right) };
    if (!Number.isFinite(sides.left + sides.right)) return false;
    const stamp = Time.fromMsg(state.header.stamp);
    // A link that has restarted counts its positions from zero again.
    const last = this.#last?.sender === sender ? this.#last : undefined;
    this.#last = { stamp, sides, sender };
    if (isOpenLoop || !last) return true;
    const seconds = Math.max(0, stamp.msSince(last.stamp) / 1000);
    if (usesPositions) {
      const turned = { left: sides.left - last.sides.left, right: sides.right - last.sides.right };
      this.#add(forwardKinematics(turned, geometry), seconds, stamp);
    } else this.follow(forwardKinematics(sides, geometry), seconds, stamp);
    return true;
  }

  follow({ linear, angular }: Motion, seconds: number, stamp: Time): void {
    if (seconds <= MAX_STEP_SECONDS)
      this.#add({ linear: linear * seconds, angular: angular * seconds }, seconds, stamp);
  }

  #add(step: Motion, seconds: number, stamp: Time): void {
    const { frames, covariance, publishPeriodMs } = this.#settings;
    this.#reckoning.add(step, seconds);
    const passedMs = this.#publishedAt ? stamp.msSince(this.#publishedAt) : Infinity;
    // A little early is on time, or jitter would halve the rate.
    if (passedMs >= 0 && passedMs < 0.9 * publishPeriodMs) return;
    this.#publishedAt = stamp;
    const { pose, speed } = this.#reckoning;
    const link = { header: { stamp, frame_id: frames.odom }, child_frame_id: frames.base };
    const [position, orientation] = [{ x: pose.x, y: pose.y }, quaternionFromRpy(0, 0, pose.theta)];
    this.#publisher.publish({
      ...link,
      pose: { pose: { position, orientation }, covariance: covariance.pose },
      twist: {
        twist: { linear: { x: speed.linear }, angular: { z: speed.angular } },
        covariance: covariance.twist,
      },
    });
    this.#broadcaster?.sendTransform({
      ...link,
      transform: { translation: position, rotation: orientation },
    });
  }
}
