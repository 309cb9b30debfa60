import { join } from "node:path";
import { init } from "@bogie/core";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Imu } from "@bogie/msgs/sensor_msgs";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import {
  cleanUpLater,
  describeWith,
  python,
  startBogie,
  startProcess,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

// A board on a pseudo-terminal. It numbers its 100 lines a second in `gz`, and prints the commands that it gets.
const BOARD = `
import itertools, os, select, sys, tty
ours, theirs = os.openpty()
tty.setraw(theirs)
os.symlink(os.ttyname(theirs), sys.argv[1])
for count in itertools.count():
    os.write(ours, b"7,45.50000000,-73.56250000,0.01221,-0.03418,0.99854,-1.25191,0.48855,%d.00000\\r\\n" % count)
    if select.select([ours], [], [], 0.01)[0]: print(os.read(ours, 999).decode(), end="", flush=True)
`;

describeWith("python", "a pan-tilt board on a serial device", () => {
  test("is read without repeats, takes moves, and is missed when it goes", async () => {
    const router = await startRouter();
    const path = join(temporaryFolder(), "ttyACM1");
    const service = startBogie(
      ["run", "drive", "pantilt_control_node", "--ros-args", "-p", `port:=${path}`],
      {
        BOGIE_ROUTER: router.url,
      },
    );
    await service.waitForLine("No pan-tilt board");
    const board = startProcess(python(), ["-c", BOARD, path]);
    const ros = await init({ router: router.url, args: [] });
    cleanUpLater(() => ros.shutdown());
    const node = ros.createNode("operator");
    const counts = [];
    node.createSubscription(Float32MultiArray, "roverIMUData", ({ data }) => counts.push(data[5]));
    await waitFor(() => counts.length >= 5);
    expect(counts).toEqual([...new Set(counts)].sort((a, b) => a - b));

    const imus = [];
    node.createSubscription(Imu, "imu/data_raw", (imu) => imus.push(imu));
    await waitFor(() => imus.length > 0);
    expect(imus[0].linear_acceleration.z).toBeCloseTo(9.79233, 4);
    expect(imus[0].angular_velocity.x).toBeCloseTo(-0.02185, 5);
    expect([imus[0].header.frame_id, imus[0].orientation_covariance[0]]).toEqual(["imu_link", -1]);

    node.createPublisher(GamePadInput, "gamepad_input_drive").publish({ d_pad_x: -1 });
    await waitFor(() => board.lines.reduce((pan, line) => pan + Number.parseFloat(line), 0) === -5);
    await board.stop();
    await waitFor(() => service.lines.at(-1).includes("No pan-tilt board"));
  });
});
