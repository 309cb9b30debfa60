import { type MessageType, type Node, QoS, Time } from "@bogie/core";
import { type Ekf, type FrameLookup, type Measurement, Sensor } from "@bogie/localisation";
import { PoseWithCovarianceStamped, TwistWithCovarianceStamped } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Imu } from "@bogie/msgs/sensor_msgs";
import type { Header } from "@bogie/msgs/std_msgs";
import { warnThrottled } from "@bogie/node-parts/logging";
import { messageOf } from "@bogie/util/errors";
import type { InputSettings } from "./input-parameters.ts";

/** A stamp further in the future is refused. It would move the filter's time on, and make later messages too late. */
const MAX_FUTURE_SECONDS = 5;
/** A message that is too late for the filter is warned of only if it is also this far behind the node's clock. */
const LATE_WARNING_SECONDS = 1;
const CLOCK_HINT = "Do the clocks and use_sim_time agree?";

type MeasurementsOf<Message> = (message: Message, stampSeconds: number) => Measurement[];

/** Feeds one topic to the filter, and counts the outcomes. */
export class EkfInput {
  readonly counts: Record<ReturnType<Ekf["add"]> | "unusable", number> = {
    fused: 0,
    rejected: 0,
    "too late": 0,
    unusable: 0,
  };
  newestStampSeconds: number = Number.NEGATIVE_INFINITY;
  readonly #node: Node;
  readonly #settings: InputSettings;
  readonly #filter: Ekf;
  readonly #sensor: Sensor;
  readonly #isEnabled: () => boolean;

  constructor(
    node: Node,
    settings: InputSettings,
    filter: Ekf,
    frames: FrameLookup,
    isEnabled: () => boolean,
  ) {
    const sensor = new Sensor(settings.sensor, frames);
    this.#node = node;
    this.#settings = settings;
    this.#filter = filter;
    this.#sensor = sensor;
    this.#isEnabled = isEnabled;
    switch (settings.kind) {
      case "odom":
        this.#subscribe(Odometry, ({ header, child_frame_id, pose, twist }, seconds) => [
          ...sensor.pose(pose, header.frame_id, seconds),
          ...sensor.twist(twist, child_frame_id, seconds, filter.state),
        ]);
        break;
      case "imu":
        this.#subscribe(Imu, (imu, seconds) => sensor.imu(imu, seconds, filter.state));
        break;
      case "pose":
        this.#subscribe(PoseWithCovarianceStamped, ({ header, pose }, seconds) =>
          sensor.pose(pose, header.frame_id, seconds),
        );
        break;
      case "twist":
        this.#subscribe(TwistWithCovarianceStamped, ({ header, twist }, seconds) =>
          sensor.twist(twist, header.frame_id, seconds, filter.state),
        );
        break;
    }
  }

  reset(): void {
    this.#sensor.reset();
    this.newestStampSeconds = Number.NEGATIVE_INFINITY;
  }

  #subscribe<Message extends { header: Header }>(
    type: MessageType<Message>,
    measurementsOf: MeasurementsOf<Message>,
  ): void {
    const { topic, queueSize } = this.#settings;
    const qos = { ...QoS.sensorData, depth: queueSize };
    this.#node.createSubscription(type, topic, (message) => this.#fuse(message, measurementsOf), qos);
  }

  #fuse<Message extends { header: Header }>(message: Message, measurementsOf: MeasurementsOf<Message>): void {
    if (!this.#isEnabled()) return;
    const { name } = this.#settings;
    const stampSeconds = Time.fromMsg(message.header.stamp).seconds;
    const nowSeconds = this.#node.now().seconds;
    // Simulated time is zero until /clock has been heard, here or at the sender.
    if (nowSeconds === 0 || stampSeconds === 0) return;
    try {
      if (stampSeconds > nowSeconds + MAX_FUTURE_SECONDS)
        throw new Error(`its stamp lies in the future. ${CLOCK_HINT}`);
      this.newestStampSeconds = Math.max(this.newestStampSeconds, stampSeconds);
      for (const measurement of measurementsOf(message, stampSeconds)) {
        const outcome = this.#filter.add(measurement);
        this.counts[outcome]++;
        if (outcome === "too late" && nowSeconds - stampSeconds > LATE_WARNING_SECONDS)
          warnThrottled(this.#node, `Ignored ${name}, as it is older than history_length. ${CLOCK_HINT}`);
      }
    } catch (error) {
      this.counts.unusable++;
      warnThrottled(this.#node, `Ignored ${name}: ${messageOf(error)}`, name);
    }
  }
}
