import type { LifecycleNode, LifecyclePublisher, Time } from "@bogie/core";
import type { BoardLine } from "@bogie/course-robot/wheel-lines";
import { ContinuousYaw, WheelPositions } from "@bogie/course-robot/wheel-readings";
import { Imu, JointState } from "@bogie/msgs/sensor_msgs";
import { diagonalCovariance } from "@bogie/node-parts/covariance";
import { quaternionFromRpy } from "@bogie/tf";
import type { WheelLinkParameters } from "./parameters.ts";

/** In an Imu message, a covariance that begins with -1 says that its quantity was not measured. */
const NOT_MEASURED = [-1, 0, 0, 0, 0, 0, 0, 0, 0];

/** Publishes what the wheel board reports. */
export class BoardTopics {
  readonly #jointNames: readonly string[];
  readonly #imuFrame: string;
  readonly #radiansPerUnit: number;
  readonly #imuCovariance: readonly number[];
  readonly #states: LifecyclePublisher<JointState>;
  readonly #imu: LifecyclePublisher<Imu>;
  readonly #wheels: WheelPositions;
  readonly #yaw = new ContinuousYaw();

  constructor(node: LifecycleNode, parameters: WheelLinkParameters) {
    const { joint_names, imu_frame, imu_angle_unit, imu_variance } = parameters;
    this.#jointNames = joint_names;
    this.#imuFrame = imu_frame;
    this.#radiansPerUnit = imu_angle_unit === "degrees" ? Math.PI / 180 : 1;
    this.#imuCovariance = diagonalCovariance([imu_variance, imu_variance, imu_variance]);
    this.#states = node.createLifecyclePublisher(JointState, "wheel_states");
    this.#imu = node.createLifecyclePublisher(Imu, "imu/out");
    this.#wheels = new WheelPositions(joint_names.length);
  }

  publish({ speeds, angles, imu }: BoardLine, stamp: Time): void {
    if (speeds) this.#publishWheels(speeds, stamp);
    if (angles) this.#publishOrientation(angles, stamp);
    if (imu) this.#publishFullImu(imu, stamp);
  }

  #publishWheels(speeds: readonly number[], stamp: Time): void {
    this.#wheels.add(speeds, stamp.seconds);
    const position = this.#wheels.positions;
    this.#states.publish({ header: { stamp }, name: this.#jointNames, position, velocity: speeds });
  }

  #publishOrientation(angles: readonly number[], stamp: Time): void {
    const [roll = 0, pitch = 0, yaw = 0] = angles.map((angle) => angle * this.#radiansPerUnit);
    this.#imu.publish({
      header: { stamp, frame_id: this.#imuFrame },
      orientation: quaternionFromRpy(roll, pitch, this.#yaw.next(yaw, stamp.seconds)),
      orientation_covariance: this.#imuCovariance,
      angular_velocity_covariance: NOT_MEASURED,
      linear_acceleration_covariance: NOT_MEASURED,
    });
  }

  #publishFullImu(values: readonly number[], stamp: Time): void {
    const [qx, qy, qz, qw, rateX, rateY, rateZ, accelerationX, accelerationY, accelerationZ] = values;
    this.#imu.publish({
      header: { stamp, frame_id: this.#imuFrame },
      orientation: { x: qx, y: qy, z: qz, w: qw },
      orientation_covariance: this.#imuCovariance,
      angular_velocity: { x: rateX, y: rateY, z: rateZ },
      angular_velocity_covariance: this.#imuCovariance,
      linear_acceleration: { x: accelerationX, y: accelerationY, z: accelerationZ },
      linear_acceleration_covariance: this.#imuCovariance,
    });
  }
}
