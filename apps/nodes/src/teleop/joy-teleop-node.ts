import { type JoyAxis, type JoyMapping, twistOfJoy } from "@bogie/control/teleop";
import { Joy } from "@bogie/msgs/sensor_msgs";
import { createTwistPublisher } from "@bogie/node-parts/twist";
import { type DefinedNode, defineNode, type Main, type ParameterValues } from "@bogie/service";

/** As the index of an axis or a button. */
const NONE = -1;

const index = (value: number, description: string) =>
  ({
    default: value,
    type: "integer",
    min: NONE,
    max: 255,
    description: `${description}. -1: none`,
  }) as const;
const scale = (value: number, description: string) => ({ default: value, min: -100, max: 100, description });

const PARAMETERS = {
  require_enable_button: { default: true, description: "Drive only while an enabling button is held" },
  enable_button: index(5, "The button that enables driving"),
  enable_turbo_button: index(NONE, "The button that enables driving at the turbo scales"),
  inverted_reverse: { default: false, description: "Steer like a car while reversing" },
  "axis_linear.x": index(5, "The axis that drives forward"),
  "axis_linear.y": index(NONE, "The axis that drives to the left"),
  "axis_linear.z": index(NONE, "The axis that climbs"),
  "axis_angular.roll": index(NONE, "The axis that rolls"),
  "axis_angular.pitch": index(NONE, "The axis that pitches"),
  "axis_angular.yaw": index(2, "The axis that turns"),
  "scale_linear.x": scale(0.5, "Forward speed at full deflection, m/s"),
  "scale_linear.y": scale(0, "Sideways speed at full deflection, m/s"),
  "scale_linear.z": scale(0, "Climbing speed at full deflection, m/s"),
  "scale_angular.roll": scale(0, "Roll rate at full deflection, rad/s"),
  "scale_angular.pitch": scale(0, "Pitch rate at full deflection, rad/s"),
  "scale_angular.yaw": scale(0.5, "Turn rate at full deflection, rad/s"),
  "scale_linear_turbo.x": scale(1, "Forward speed with turbo, m/s"),
  "scale_linear_turbo.y": scale(0, "Sideways speed with turbo, m/s"),
  "scale_linear_turbo.z": scale(0, "Climbing speed with turbo, m/s"),
  "scale_angular_turbo.roll": scale(0, "Roll rate with turbo, rad/s"),
  "scale_angular_turbo.pitch": scale(0, "Pitch rate with turbo, rad/s"),
  "scale_angular_turbo.yaw": scale(1, "Turn rate with turbo, rad/s"),
  publish_stamped_twist: { default: false, description: "Publish TwistStamped, not Twist" },
  frame: { default: "teleop_twist_joy", description: "The frame of a TwistStamped" },
} as const;

function mappingOf(parameters: ParameterValues<typeof PARAMETERS>): JoyMapping {
  const linearAxis = (name: "x" | "y" | "z"): JoyAxis => ({
    index: parameters[`axis_linear.${name}`],
    scale: parameters[`scale_linear.${name}`],
    turboScale: parameters[`scale_linear_turbo.${name}`],
  });
  const angularAxis = (name: "roll" | "pitch" | "yaw"): JoyAxis => ({
    index: parameters[`axis_angular.${name}`],
    scale: parameters[`scale_angular.${name}`],
    turboScale: parameters[`scale_angular_turbo.${name}`],
  });
  return {
    requiresEnable: parameters.require_enable_button,
    enableButton: parameters.enable_button,
    turboButton: parameters.enable_turbo_button,
    invertsReverse: parameters.inverted_reverse,
    linear: [linearAxis("x"), linearAxis("y"), linearAxis("z")],
    angular: [angularAxis("roll"), angularAxis("pitch"), angularAxis("yaw")],
  };
}

export const joyTeleopNode: DefinedNode = defineNode({
  name: "teleop_twist_joy_node",
  description:
    "Turns joy into cmd_vel while an enabling button is held, and sends one zero when it is released.",
  parameters: PARAMETERS,
  start({ node, parameters, onShutdown }) {
    const mapping = mappingOf(parameters);
    const send = createTwistPublisher(node, "cmd_vel", parameters.publish_stamped_twist, parameters.frame);
    let isDriving = false;

    function onJoy(joy: Joy): void {
      const twist = twistOfJoy(joy, mapping);
      if (twist) send(twist);
      else if (isDriving) send({});
      isDriving = twist !== undefined;
    }

    node.createSubscription(Joy, "joy", onJoy, 1);
    onShutdown(() => {
      if (isDriving) send({});
    });
  },
});

export const main: Main = joyTeleopNode.main;
