import { type Node, type ParameterClient, type Publisher, QoS, Time } from "@bogie/core";
import type { PlanarPose } from "@bogie/geometry";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { LaserScan } from "@bogie/msgs/sensor_msgs";
import { UInt32 } from "@bogie/msgs/std_msgs";
import { rpyFromQuaternion } from "@bogie/tf";

const POSES = { truth: "robot_sim/ground_truth", filtered: "odometry/filtered", wheels: "odom" } as const;

export interface Sighting extends PlanarPose {
  readonly seconds: number;
  readonly speed: number;
  readonly turn: number;
}

/** What the demo sees of the robot, and its way to drive. */
export class Dashboard {
  readonly poses: Partial<Record<keyof typeof POSES, Sighting>> = {};
  readonly twists: Publisher<Twist>;
  readonly simulator: ParameterClient;
  /** The nearest return of the last scan, m. */
  nearest: number | undefined;
  contacts = 0;
  onFiltered: (pose: Sighting) => void = () => {};

  constructor(node: Node) {
    this.twists = node.createPublisher(Twist, "cmd_vel_keys", 1);
    this.simulator = node.createParameterClient("robot_sim");
    for (const name of ["truth", "filtered", "wheels"] as const) {
      const onOdometry = ({ header, pose: { pose }, twist: { twist } }: Odometry): void => {
        const { seconds } = Time.fromMsg(header.stamp);
        const { yaw } = rpyFromQuaternion(pose.orientation);
        const sighting = {
          ...pose.position,
          theta: yaw,
          seconds,
          speed: twist.linear.x,
          turn: twist.angular.z,
        };
        this.poses[name] = sighting;
        if (name === "filtered") this.onFiltered(sighting);
      };
      node.createSubscription(Odometry, POSES[name], onOdometry, 1);
    }
    const onScan = ({ ranges }: LaserScan): void => {
      this.nearest = ranges.reduce((least, range) => Math.min(least, range || Infinity), Infinity);
    };
    node.createSubscription(LaserScan, "scan", onScan, 1);
    const onContacts = ({ data }: UInt32): void => {
      this.contacts = data;
    };
    node.createSubscription(UInt32, "robot_sim/contacts", onContacts, QoS.latched);
  }

  /** How far a pose is from the truth, m. */
  errorOf(name: keyof typeof POSES): number {
    const { truth, [name]: pose } = this.poses;
    return truth && pose ? Math.hypot(pose.x - truth.x, pose.y - truth.y) : Number.NaN;
  }
}
