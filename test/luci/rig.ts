import { QoS } from "@bogie/core";
import { ALL_LIMIT_FIELDS, joystickApi } from "@bogie/luci";
import { ScalingStatus, STATUS_CHANNELS } from "@bogie/luci/scaling";
import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { Empty } from "@bogie/msgs/std_srvs";
import { joinGraph, startBogie, waitFor } from "../support/index.ts";

export const stick = (forward_back, input_source = 4) => ({ forward_back, input_source });

/** Publishes sticks and limits at 20 Hz in a namespace of its own, and collects the scaling node's output and status. */
export async function startRig(router, namespace, { api = "2.0", env = {} } = {}) {
  const { Joystick, JoystickScaling } = joystickApi(api);
  const ros = await joinGraph(router, { env, args: ["--ros-args", "-r", `__ns:=${namespace}`] });
  const node = ros.createNode("rig");
  /** The message to repeat on each topic. Undefined publishes nothing. */
  const streams = {
    scaling: Object.fromEntries(ALL_LIMIT_FIELDS.map((field) => [field, 0.5])),
    joystick_position: stick(0),
    remote_joystick: undefined,
    remote_request: undefined,
  };
  const publishers = {};
  node.createWallTimer(50, () => {
    for (const [name, message] of Object.entries(streams)) {
      if (!message) continue;
      publishers[name] ??= node.createPublisher(
        name === "scaling" ? LuciZoneScaling : Joystick,
        `luci/${name}`,
      );
      publishers[name].publish(message);
    }
  });
  const outputs = [];
  node.createSubscription(JoystickScaling, "luci/joystick_scaling", (output) => outputs.push(output), 100);
  const status = {};
  for (const [mode, channel] of Object.entries(STATUS_CHANNELS)) {
    const keep = (latest) => Object.assign(status, { [mode]: latest });
    node.createChannelSubscription(ScalingStatus, channel, keep, QoS.latched);
  }
  const until = (condition) =>
    waitFor(condition, { what: () => `${condition}, with ${JSON.stringify([status, outputs.at(-1)])}` });

  return {
    node,
    streams,
    outputs,
    status,
    until,
    outputIs: (forward) => until(() => outputs.at(-1)?.forward_back === forward),
    riderIsArmed: () =>
      until(() => status.stand_in?.stop === null && /Physical|USER/.test(status.stand_in.source)),
    /** The next `count` outputs. */
    async next(count) {
      const from = outputs.length;
      await until(() => outputs.length >= from + count);
      return outputs.slice(from);
    },
    async call(service) {
      const client = node.createClient(Empty, `luci/${service}`);
      await client.waitForService();
      await client.call({});
    },
    startNode: (...settings) =>
      startBogie(
        [
          "run",
          "luci",
          "luci_scaling_node",
          "--ros-args",
          "-r",
          `__ns:=${namespace}`,
          "-p",
          `api:=${api}`,
        ].concat(settings.flatMap((setting) => [setting.startsWith("__") ? "-r" : "-p", setting])),
        { ...env, BOGIE_ROUTER: router.url, ROS_DOMAIN_ID: "0" },
      ),
  };
}
