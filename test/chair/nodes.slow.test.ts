import { once } from "node:events";
import { createServer } from "node:net";
import { QoS } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { LuciJoystick, LuciJoystickScaling } from "@bogie/msgs/luci_messages";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { UInt32 } from "@bogie/msgs/std_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { beforeAll, expect, test } from "vitest";
import {
  cleanUpLater,
  describeWith,
  joinGraph,
  startBogie,
  startRouter,
  type TestRouter,
  waitFor,
} from "../support/index.ts";
import { startBogieInTerminal } from "../support/terminal.ts";

let router: TestRouter;
beforeAll(async () => {
  router = await startRouter();
});

function run(name, ...parameters) {
  const args = ["run", name === "chair_sim" ? "sim" : "luci", name, "--ros-args"];
  return startBogie([...args, ...parameters.flatMap((text) => ["-p", text])], { BOGIE_ROUTER: router.url });
}

async function observe() {
  const node = (await joinGraph(router)).createNode("observer");
  const latest = (type, topic, qos = undefined) => {
    const box = { message: undefined };
    node.createSubscription(type, topic, (message) => Object.assign(box, { message }), qos);
    return box;
  };
  return { node, latest };
}

test("cmd_vel takes the simulated chair through the doorway, odometry follows, and the rider gets it back", async () => {
  const { node, latest } = await observe();
  const truth = latest(Odometry, "chair_sim/ground_truth");
  const odom = latest(Odometry, "odom");
  const output = latest(LuciJoystickScaling, "luci/joystick_scaling");
  const contacts = latest(UInt32, "chair_sim/contacts", QoS.latched);
  run("chair_sim", "start_pose:=[5.0,2.5,0.0]");
  run("luci_scaling_node");
  run("luci_zone_limits_node");
  run("luci_odometry_node");
  await waitFor(() => odom.message && output.message, { timeoutMs: 60_000 });
  const converter = run("luci_cmd_vel_node");
  await converter.waitForLine("Sending on /luci/remote_joystick", 60_000);

  const planner = node.createPublisher(Twist, "cmd_vel");
  const select = node.createClient(Empty, "luci/set_shared_remote_input");
  const timer = node.createWallTimer(100, () => {
    planner.publish({ linear: { x: 0.9 } });
    // A stall of the test machine stops a remote client, as it should. Setting the source again resumes.
    if (output.message.forward_back === 0) select.call({}).catch(() => {});
  });
  await waitFor(() => truth.message.pose.pose.position.x > 6.7, { timeoutMs: 60_000 });
  timer.cancel();
  await waitFor(() => truth.message.twist.twist.linear.x === 0 && output.message.forward_back === 0);
  const error = () => Math.abs(5 + odom.message.pose.pose.position.x - truth.message.pose.pose.position.x);
  await waitFor(() => error() < 0.002, { what: () => `odometry, which is ${error()} m out` });
  expect(contacts.message).toEqual({ data: 0 });

  await converter.stop();
  expect(await converter.exitCode()).toBe(0);
  await waitFor(() => output.message.input_source === 4);
});

test("odometry reads the encoder board's frames, reports its faults and outlives a lost link", async () => {
  const sockets = [];
  const board = createServer((socket) => sockets.push(socket.on("error", () => {})));
  await once(board.listen(0, "127.0.0.1"), "listening");
  cleanUpLater(() => void board.close());
  const frame = (left, right, ms) => {
    const bytes = Buffer.alloc(29);
    bytes.write("+AR NCDR=");
    bytes.writeInt32LE(left * 100, 9);
    bytes.writeInt32LE(right * 100, 13);
    bytes.writeUInt32LE(ms, 25);
    return bytes;
  };
  const odom = (await observe()).latest(Odometry, "odom");
  const reaches = (x) => waitFor(() => Math.abs(odom.message?.pose.pose.position.x - x) < 1e-9);
  const port = `port:=tcp://127.0.0.1:${board.address().port}`;
  const service = run("luci_odometry_node", port, "wheel_circumference:=0.36", "gear_ratio:=1.0");
  await service.waitForLine("encoder board is open");
  await waitFor(() => sockets[0]?.write(frame(10, 350, 1000)) && odom.message);

  sockets[0].write(Buffer.concat([Buffer.from("noise"), frame(350, 10, 1020), frame(330, 30, 1040)]));
  await reaches(0.04);
  expect(odom.message.twist.twist.linear.x).toBeCloseTo(1);
  sockets[0].end(Buffer.concat([Buffer.from("+AR ENER=\x03\0\0\0\0"), frame(0, 0, 0).subarray(0, 12)]));
  await service.waitForLine("no magnet at the left sensor");
  (await waitFor(() => sockets[1])).write(Buffer.concat([frame(320, 40, 3), frame(320, 40, 17)]));
  await reaches(0.05);
});

test("the simulator and the limits node refuse to run beside a real chair, and teleop without a terminal", async () => {
  (await joinGraph(router)).createNode("interface");
  const processes = ["chair_sim", "luci_zone_limits_node", "luci_teleop_node"].map((name) => run(name));
  expect(await Promise.all(processes.map((process) => process.exitCode()))).toEqual([1, 1, 2]);
  expect(processes.map(({ stderr }) => stderr)).toEqual(
    ["real chair's node", "chair:=real", "needs a terminal"].map((text) => expect.stringContaining(text)),
  );
});

describeWith("python", "luci_teleop_node", () => {
  test("a held key drives, its release stops, and q gives the chair back", async () => {
    const { node, latest } = await observe();
    const command = latest(LuciJoystick, "luci/remote_joystick");
    const calls = [];
    for (const verb of ["set", "remove"]) {
      node.createService(Empty, `luci/${verb}_shared_remote_input`, () => {
        calls.push(verb);
        return {};
      });
    }
    const teleop = startBogieInTerminal(["run", "luci", "luci_teleop_node"], { BOGIE_ROUTER: router.url });
    await teleop.waitForLine("Sending on /luci/remote_joystick");
    await waitFor(() => teleop.stdin.write("\x1b[D") && command.message?.left_right === -50, {
      intervalMs: 100,
    });
    expect(command.message).toEqual({ forward_back: 0, left_right: -50, joystick_zone: 3, input_source: 5 });
    await waitFor(() => command.message.left_right === 0);
    teleop.stdin.write("\r");
    await waitFor(() => calls.length === 2);
    teleop.stdin.write("q");
    expect([await teleop.exitCode(), calls]).toEqual([0, ["set", "set", "remove"]]);
  });
});
