import type { LifecycleNode, LifecyclePublisher, Time } from "@bogie/core";
import type { BoardLine } from "@bogie/course-robot/wheel-lines";
import { ContinuousYaw, WheelPositions } from "@bogie/course-robot/wheel-readings";
import { Imu, JointState } from "@bogie/msgs/sensor_msgs";
import { declareChoice } from "@bogie/service";
import { declareFrame, declareNumber } from "@bogie/service/node-app";
import { quaternionFromRpy } from "@bogie/tf";

const ABSENT = [-1, 0, 0, 0, 0, 0, 0, 0, 0];

/** Publishes what the wheel board reports. */
export class BoardTopics {
  readonly #names: readonly string[];
  readonly #frame: string;
  readonly #radiansPerUnit: number;
  readonly #covariance: readonly number[];
  readonly #states: LifecyclePublisher<JointState>;
  readonly #imu: LifecyclePublisher<Imu>;
  readonly #wheels: WheelPositions;
  readonly #yaw = new ContinuousYaw();

  constructor(node: LifecycleNode, names: readonly string[]) {
    const unit = declareChoice(node, "imu_angle_unit", ["degrees", "radians"], "Of the <imu: …> line");
    const variance = declareNumber(node, "imu_variance", 1e-4, [0, 1e6]);
    this.#names = names;
    this.#frame = declareFrame(node, "imu_frame", "imu_link");
    this.#radiansPerUnit = unit === "degrees" ? Math.PI / 180 : 1;
    this.#covariance = [variance, 0, 0, 0, variance, 0, 0, 0, variance];
    this.#states = node.createLifecyclePublisher(JointState, "wheel_states");
    this.#imu = node.createLifecyclePublisher(Imu, "imu/out");
    this.#wheels = new WheelPositions(names.length);
  }

  publish({ speeds, angles, imu }: BoardLine, stamp: Time): void {
    const header = { stamp, frame_id: this.#frame };
    const covariance = this.#covariance;
    if (speeds) {
      this.#wheels.add(speeds, stamp.seconds);
      const position = this.#wheels.positions;
      this.#states.publish({ header: { stamp }, name: this.#names, position, velocity: speeds });
    }
    if (angles) {
      const [roll = 0, pitch = 0, yaw = 0] = angles.map((angle) => angle * this.#radiansPerUnit);
      this.#imu.publish({
        header,
        orientation: quaternionFromRpy(roll, pitch, this.#yaw.next(yaw, stamp.seconds)),
        orientation_covariance: covariance,
        angular_velocity_covariance: ABSENT,
        linear_acceleration_covariance: ABSENT,
      });
    }
    if (imu) {
      const vector = (at: number): Partial<Imu["angular_velocity"]> => ({
        x: imu[at],
        y: imu[at + 1],
        z: imu[at + 2],
      });
      this.#imu.publish({
        header,
        orientation: { ...vector(0), w: imu[3] },
        orientation_covariance: covariance,
        angular_velocity: vector(4),
        angular_velocity_covariance: covariance,
        linear_acceleration: vector(7),
        linear_acceleration_covariance: covariance,
      });
    }
  }
}
