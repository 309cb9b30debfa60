import { type MessageType, type Node, QoS, Time } from "@bogie/core";
import { type Ekf, type FrameLookup, type Measurement, Sensor } from "@bogie/localisation";
import { PoseWithCovarianceStamped, TwistWithCovarianceStamped } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Imu } from "@bogie/msgs/sensor_msgs";
import type { Header } from "@bogie/msgs/std_msgs";
import { toError } from "@bogie/service";
import { warnRarely } from "@bogie/service/node-app";
import type { Input } from "./parameters.ts";

/** One such stamp would make all that follows too late. */
const MAX_AHEAD_SECONDS = 5;
const CLOCK_HINT = "Do the clocks and use_sim_time agree?";

/** Feeds one topic to the filter, and counts what became of it. */
export class EkfInput {
  readonly counts: Record<ReturnType<Ekf["add"]> | "unusable", number> = {
    fused: 0,
    rejected: 0,
    "too late": 0,
    unusable: 0,
  };
  readonly sensor: Sensor;
  /** The newest stamp. */
  heardAt: number = Number.NEGATIVE_INFINITY;

  constructor(
    node: Node,
    { name, kind, topic, depth, settings }: Input,
    filter: Ekf,
    frames: FrameLookup,
    isOn: () => boolean,
  ) {
    const sensor = new Sensor(settings, frames);
    this.sensor = sensor;
    const follow = <Message extends { header: Header }>(
      type: MessageType<Message>,
      read: (message: Message, seconds: number) => Measurement[],
    ): void => {
      const onMessage = (message: Message): void => {
        if (!isOn()) return;
        const [{ seconds }, now] = [Time.fromMsg(message.header.stamp), node.now().seconds];
        // Simulated time is zero until /clock has been heard.
        if (now === 0 || seconds === 0) return;
        try {
          if (seconds > now + MAX_AHEAD_SECONDS)
            throw new Error(`its stamp lies in the future. ${CLOCK_HINT}`);
          this.heardAt = Math.max(this.heardAt, seconds);
          for (const outcome of read(message, seconds).map((measurement) => filter.add(measurement))) {
            this.counts[outcome]++;
            if (outcome === "too late" && now - seconds > 1)
              warnRarely(node, `Ignored ${name}, as it is older than history_length. ${CLOCK_HINT}`);
          }
        } catch (error) {
          this.counts.unusable++;
          warnRarely(node, `Ignored ${name}: ${toError(error).message}`, name);
        }
      };
      node.createSubscription(type, topic, onMessage, { ...QoS.sensorData, depth });
    };
    if (kind === "odom") {
      follow(Odometry, ({ header, child_frame_id, pose, twist }, seconds) => [
        ...sensor.pose(pose, header.frame_id, seconds),
        ...sensor.twist(twist, child_frame_id, seconds, filter.state),
      ]);
    } else if (kind === "imu") follow(Imu, (imu, seconds) => sensor.imu(imu, seconds, filter.state));
    else if (kind === "pose")
      follow(PoseWithCovarianceStamped, ({ header, pose }, seconds) =>
        sensor.pose(pose, header.frame_id, seconds),
      );
    else {
      follow(TwistWithCovarianceStamped, ({ header, twist }, seconds) =>
        sensor.twist(twist, header.frame_id, seconds, filter.state),
      );
    }
  }

  reset(): void {
    this.sensor.reset();
    this.heardAt = Number.NEGATIVE_INFINITY;
  }
}
