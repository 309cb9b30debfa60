import { type Node, type ParameterClient, type Publisher, QoS, Time } from "@bogie/core";
import type { PlanarPose } from "@bogie/geometry";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { LaserScan } from "@bogie/msgs/sensor_msgs";
import { UInt32 } from "@bogie/msgs/std_msgs";
import { rpyFromQuaternion } from "@bogie/tf";

/** The simulator's true pose, the EKF's estimate, and the estimate from the wheels alone. */
export const POSE_SOURCES = ["truth", "filtered", "wheels"] as const;
export type PoseSource = (typeof POSE_SOURCES)[number];

const POSE_TOPICS: Record<PoseSource, string> = {
  truth: "robot_sim/ground_truth",
  filtered: "odometry/filtered",
  wheels: "odom",
};
/** Only the latest message matters. */
const DEPTH = 1;

export interface PoseSample extends PlanarPose {
  /** The message's stamp. */
  readonly seconds: number;
  /** m/s. */
  readonly speed: number;
  /** rad/s. */
  readonly turn: number;
}

/** Holds the latest state of the course robot, and publishes its velocity commands. */
export class RobotClient {
  readonly poses: Partial<Record<PoseSource, PoseSample>> = {};
  readonly commands: Publisher<Twist>;
  readonly simulatorParameters: ParameterClient;
  /** The shortest range in the last scan, in metres. */
  nearestRange: number | undefined;
  contacts = 0;
  onFiltered: (pose: PoseSample) => void = () => {};

  constructor(node: Node) {
    this.commands = node.createPublisher(Twist, "cmd_vel_keys", DEPTH);
    this.simulatorParameters = node.createParameterClient("robot_sim");
    for (const name of POSE_SOURCES) {
      const onOdometry = ({ header, pose: { pose }, twist: { twist } }: Odometry): void => {
        const { seconds } = Time.fromMsg(header.stamp);
        const { yaw } = rpyFromQuaternion(pose.orientation);
        const sample = {
          ...pose.position,
          theta: yaw,
          seconds,
          speed: twist.linear.x,
          turn: twist.angular.z,
        };
        this.poses[name] = sample;
        if (name === "filtered") this.onFiltered(sample);
      };
      node.createSubscription(Odometry, POSE_TOPICS[name], onOdometry, DEPTH);
    }
    const onScan = ({ ranges }: LaserScan): void => {
      // A range of zero or NaN means that nothing was measured.
      this.nearestRange = ranges.reduce((least, range) => Math.min(least, range || Infinity), Infinity);
    };
    node.createSubscription(LaserScan, "scan", onScan, DEPTH);
    const onContacts = ({ data }: UInt32): void => {
      this.contacts = data;
    };
    node.createSubscription(UInt32, "robot_sim/contacts", onContacts, QoS.latched);
  }

  /** How far a pose is from the true one, in metres. NaN until both have arrived. */
  errorOf(name: PoseSource): number {
    const { truth } = this.poses;
    const pose = this.poses[name];
    return truth && pose ? Math.hypot(pose.x - truth.x, pose.y - truth.y) : Number.NaN;
  }
}
