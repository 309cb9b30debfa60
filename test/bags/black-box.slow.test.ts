// The black box and `bogie replay`, with the real services and the simulator.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeMessage, openBag } from "@bogie/bag";
import { Bool, Float32MultiArray } from "@bogie/msgs/std_msgs";
import { watchRover } from "@bogie/operator";
import { readTrace } from "@bogie/rover/trace/read";
import { expect, test } from "vitest";
import { all, armed, startOperator, startRover } from "../rover/rig.ts";
import { cleanUpLater, startBogie, temporaryFolder, waitFor } from "../support/index.ts";

test("a fault and an emergency stop are saved and replay bit for bit, and a frozen black box delays nothing", async () => {
  const folder = temporaryFolder();
  const rover = await startRover({
    control: ["input_timeout:=1", "throttle_rate:=700"],
    firmware: ["command_timeout:=1"],
  });
  const operator = await startOperator(rover.router);
  const watch = watchRover(operator.node);
  operator.pad = {};
  await armed(rover.control, rover.firmware);
  await waitFor(() => watch.status.armed && watch.status.control.firmware === "heard");

  // The black box starts in the middle of a drive, so a replay must begin from control's recorded state.
  operator.pad = { x_button: 1, r2_button: 1 };
  const box = startBogie(["run", "bag", "black_box_node", "--ros-args", "-p", "seconds_after:=1.5"], {
    BOGIE_ROUTER: rover.router.url,
    ROS_DOMAIN_ID: "0",
  });
  await box.waitForLine("Keeping the last 60 s");
  const { channels } = operator.node.graph;
  await channels.waitFor(
    () => channels.getEndpoints({ name: "/_drive_control_trace", kind: "subscription" })[0],
  );
  const speeds = operator.listen(Float32MultiArray, "drive_speed_input");
  await waitFor(() => speeds.filter(({ data }) => data[0] === 800).length >= 10);

  box.signal("SIGSTOP");
  cleanUpLater(() => box.signal("SIGCONT"));
  operator.pad = { x_button: 1, l2_button: 1, l_stick_x: 0.3, l_stick_y: 0.9 };
  await waitFor(() => speeds.at(-1).data[0] === 400);
  await rover.wheelsReach(all(400));
  box.signal("SIGCONT");

  await rover.probe.inject({ op: "fault", wheel: "RB", bits: 0x40 });
  await box.waitForLine(/Saved .*black_box_000001.*RB motor: over current/);
  operator.node.createPublisher(Bool, "emergency_stop").publish({ data: true });
  await box.waitForLine(/Saved .*black_box_000002.*emergency stop/);

  const recordings = join(process.env.XDG_STATE_HOME, "bogie", "domain-0", "black_box");
  const path = join(recordings, readdirSync(recordings).sort()[1]);
  const bag = await openBag(path);
  expect([bag.problems, bag.customData]).toEqual([
    [],
    { black_box_reason: expect.stringContaining("emergency stop") },
  ]);
  const published = [];
  const traced = [];
  for await (const message of bag.messages()) {
    if (message.topic.name === "/drive_speed_input") published.push(String(decodeMessage(message).data));
    if (message.topic.name !== "/_drive_control_trace") continue;
    for (const { result } of readTrace(message.data).events)
      if (result?.speeds) traced.push(String(Float32Array.from(result.speeds)));
  }
  // The trace's outputs match what went to the firmware. The two streams start and end at slightly different times.
  expect(traced).toContain("800,800,800,800");
  expect(published.join(" ")).toContain(traced.slice(traced.lastIndexOf("800,800,800,800")).join(" "));

  const same = startBogie(["replay", path]);
  const file = join(folder, "rover.yaml");
  writeFileSync(file, "drive_control_node:\n  ros__parameters:\n    downshift_rate: 4000.0\n");
  const changed = startBogie(["replay", path, "--params-file", file]);
  expect(await same.exitCode()).toBe(0);
  expect(same.stdout).toMatch(
    /armed\n.*stopped: firmware[\s\S]*stopped: emergency stop\nEvery output is the same, bit for bit/,
  );
  expect(await changed.exitCode()).toBe(1);
  expect(changed.stdout).toMatch(
    /Changed downshift_rate from 5000 to 4000\nFirst difference at .*\n {2}speeds recorded/,
  );
});
