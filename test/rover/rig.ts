import { connect } from "node:net";
import { init } from "@bogie/core";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { ProbeClient, parseReadyLine } from "@bogie/sim/rover";
import { cleanUpLater, startBogie, startRouter, waitFor } from "../support/index.ts";

/** The same value for all four wheels. */
export const all = (value) => [value, value, value, value];

/**
 * Starts the real router, the simulator and the drive services, each in its own process. `control` and `firmware`
 * are lists of `name:=value` parameters, or `false` to leave that service out.
 */
export async function startRover({ control = [], firmware = [] } = {}) {
  const sim = startBogie(["run", "sim", "rover_sim"]);
  const router = await startRouter();
  const addresses = parseReadyLine(await sim.waitForLine("ready"));
  const probe = new ProbeClient(connect(Number(new URL(addresses.probe).port), "127.0.0.1"));
  cleanUpLater(() => probe.close());
  const run = (name, parameters) =>
    startBogie(["run", "drive", name, "--ros-args", ...parameters.flatMap((text) => ["-p", text])], {
      BOGIE_ROUTER: router.url,
      ROS_DOMAIN_ID: "0",
    });
  const startFirmware = (...more) =>
    run("drive_firmware_node", [`can:=${addresses.can}`, ...(firmware || []), ...more]);
  const wheels = async (field = "rpm") =>
    (await probe.state()).wheels.map((wheel) => Math.round(wheel[field]) || 0);
  const wheelsReach = async (expected, field = "rpm") => {
    let seen: unknown;
    const reached = async () => {
      seen = await wheels(field);
      return String(seen) === String(expected);
    };
    await waitFor(reached, { intervalMs: 25, what: () => `${field} ${expected}; last seen ${seen}` });
  };
  const service = firmware && startFirmware();
  // Start the firmware first. Control disarms when it first hears it, which must not happen after a test has armed.
  if (service) await service.waitForLine("has started");
  return {
    router,
    probe,
    wheels,
    wheelsReach,
    startFirmware,
    control: control && run("drive_control_node", control),
    firmware: service,
  };
}

/** A node that repeats `pad` and `speeds` at 20 Hz, each while it is set. */
export async function startOperator(router) {
  const ros = await init({ router: router.url, domainId: 0, args: [] });
  cleanUpLater(() => ros.shutdown());
  const node = ros.createNode("operator");
  const pads = node.createPublisher(GamePadInput, "gamepad_input_drive");
  const speeds = node.createPublisher(Float32MultiArray, "drive_speed_input");
  const operator = {
    node,
    pad: undefined,
    speeds: undefined,
    /** Collects a topic's messages, with their senders' stamps. */
    listen(type, topic) {
      const heard = [];
      node.createSubscription(type, topic, (message, info) => heard.push({ ...message, info }));
      return heard;
    },
  };
  node.createTimer(50, () => {
    if (operator.pad) pads.publish(operator.pad);
    if (operator.speeds) speeds.publish({ data: operator.speeds });
  });
  return operator;
}

/** Waits until the latest "Armed" or "Stopped" line in each service's log is "Armed". */
export const armed = (...services) =>
  waitFor(
    () => services.every(({ lines }) => /Armed/.test(lines.findLast((line) => /Armed|Stopped/.test(line)))),
    {
      what: () => `arming. The logs:\n${services.map(({ output }) => output).join("\n")}`,
    },
  );
