import { type Node, type Publisher, QoS } from "@bogie/core";
import type { PlanarPose } from "@bogie/geometry";
import { LUCI_QOS, type Stick } from "@bogie/luci";
import { ScalingStatus, STATUS_CHANNELS } from "@bogie/luci/scaling";
import { Pose2D } from "@bogie/msgs/geometry_msgs";
import { LuciJoystick, LuciJoystickScaling, LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { UInt32 } from "@bogie/msgs/std_msgs";
import { START } from "@bogie/sim/chair";
import { rpyFromQuaternion } from "@bogie/tf";

export const STICK_PERIOD_MS = 50;

/** Holds the latest state of the simulated chair, and moves the rider's stick. */
export class ChairClient {
  pose: PlanarPose = START;
  /** m/s and rad/s. Undefined until the simulator has published. */
  motion: { readonly speed: number; readonly turnRate: number } | undefined;
  contacts = 0;
  limits: LuciZoneScaling = LuciZoneScaling.create();
  output: LuciJoystickScaling = LuciJoystickScaling.create();
  status: ScalingStatus | undefined;
  readonly #stick: Publisher<LuciJoystick>;
  readonly #place: Publisher<Pose2D>;

  constructor(node: Node) {
    this.#stick = node.createPublisher(LuciJoystick, "chair_sim/stick", LUCI_QOS);
    this.#place = node.createPublisher(Pose2D, "chair_sim/place");
    const onGroundTruth = ({ pose: { pose }, twist: { twist } }: Odometry): void => {
      this.pose = { x: pose.position.x, y: pose.position.y, theta: rpyFromQuaternion(pose.orientation).yaw };
      this.motion = { speed: twist.linear.x, turnRate: twist.angular.z };
    };
    const onContacts = ({ data }: UInt32): void => {
      this.contacts = data;
    };
    const onLimits = (limits: LuciZoneScaling): void => {
      this.limits = limits;
    };
    const onOutput = (output: LuciJoystickScaling): void => {
      this.output = output;
    };
    const onStatus = (status: ScalingStatus): void => {
      this.status = status;
    };
    node.createSubscription(Odometry, "chair_sim/ground_truth", onGroundTruth, LUCI_QOS);
    node.createSubscription(UInt32, "chair_sim/contacts", onContacts, QoS.latched);
    node.createSubscription(LuciZoneScaling, "luci/scaling", onLimits, LUCI_QOS);
    node.createSubscription(LuciJoystickScaling, "luci/joystick_scaling", onOutput, LUCI_QOS);
    node.createChannelSubscription(ScalingStatus, STATUS_CHANNELS.stand_in, onStatus, QoS.latched);
  }

  moveStick({ forward_back, left_right }: Stick): void {
    this.#stick.publish({ forward_back, left_right });
  }

  returnToStart(): void {
    this.#place.publish(START);
  }
}
