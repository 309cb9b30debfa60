import { type JoyAxis, type JoyMapping, twistOfJoy } from "@bogie/control/teleop";
import type { Context, Node } from "@bogie/core";
import { Joy } from "@bogie/msgs/sensor_msgs";
import { createTwistPublisher } from "@bogie/node-parts/twist";
import { type Main, refuseUnknownParameters } from "@bogie/service";
import { declareFlag, declareNumber, declareText, nodeApp, type Running } from "@bogie/service/node-app";

export function start(ros: Context, node: Node): Running {
  const index = (name: string, value: number): number =>
    declareNumber(node, name, value, [-1, 255], "integer");
  const scale = (name: string, value: number): number => declareNumber(node, name, value, [-100, 100]);
  const axes = (kind: string, indices: Record<string, number>): JoyAxis[] =>
    Object.entries(indices).map(([axis, value]) => ({
      index: index(`axis_${kind}.${axis}`, value),
      scale: scale(`scale_${kind}.${axis}`, value < 0 ? 0 : 0.5),
      turboScale: scale(`scale_${kind}_turbo.${axis}`, value < 0 ? 0 : 1),
    }));
  const mapping: JoyMapping = {
    requiresEnable: declareFlag(node, "require_enable_button", true),
    enableButton: index("enable_button", 5),
    turboButton: index("enable_turbo_button", -1),
    invertsReverse: declareFlag(node, "inverted_reverse", false),
    linear: axes("linear", { x: 5, y: -1, z: -1 }),
    angular: axes("angular", { roll: -1, pitch: -1, yaw: 2 }),
  };
  const isStamped = declareFlag(node, "publish_stamped_twist", false);
  const send = createTwistPublisher(
    node,
    "cmd_vel",
    isStamped,
    declareText(node, "frame", "teleop_twist_joy"),
  );
  refuseUnknownParameters(ros);
  let isDriving = false;
  const onJoy = (joy: Joy): void => {
    const twist = twistOfJoy(joy, mapping);
    if (twist || isDriving) send(twist ?? {});
    isDriving = twist !== undefined;
  };
  node.createSubscription(Joy, "joy", onJoy, 1);
  return { stop: () => isDriving && send({}) };
}

export const main: Main = nodeApp("teleop_twist_joy_node", start);
