// Prints what a black box costs drive control, and what it uses itself.
// Usage: node test/bench/black-box.js [seconds for each case]
import { readdirSync, readFileSync } from "node:fs";
import { loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { GamePadInput } from "../../dist/msgs/msg_srv_interface.js";
import { usage, withRouter } from "./processes.js";

const seconds = Number(process.argv[2] ?? 15);

/** A process's CPU time. It is more precise than `usage`, which counts hundredths of a second. */
const cpuSeconds = ({ pid }) =>
  readdirSync(`/proc/${pid}/task`)
    .map((task) => Number.parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8"), 10) / 1e9)
    .reduce((sum, each) => sum + each);

await withRouter(async ({ bogie, join }) => {
  // Run two control nodes at once, only one with a black box, so that the machine's noise affects both equally.
  const node = (await join()).createNode("bench");
  const inside = (namespace) => ["--ros-args", "-r", `__ns:=/${namespace}`];
  const processes = {
    "control alone": bogie("run", "drive", "drive_control_node", ...inside("a")),
    "control with a black box": bogie("run", "drive", "drive_control_node", ...inside("b")),
    "the black box": bogie("run", "bag", "black_box_node", ...inside("b")),
  };
  const pads = ["a", "b"].map((namespace) =>
    node.createPublisher(GamePadInput, `/${namespace}/gamepad_input_drive`),
  );
  await Promise.all(
    pads.map((pad, index) => pad.waitForSubscriptions({ count: index + 1, timeoutMs: 60_000 })),
  );
  async function measure(label) {
    await sleep(3000);
    const before = Object.values(processes).map(cpuSeconds);
    await sleep(seconds * 1000);
    for (const [index, [name, child]] of Object.entries(processes).entries()) {
      const share = (100 * (cpuSeconds(child) - before[index])) / seconds;
      console.log(
        `${label}, ${name}: ${share.toFixed(2)}% of a core, peak ${usage(child).peak.toFixed(0)} MB`,
      );
    }
  }
  await measure("No gamepad");
  let sent = 0;
  node.createTimer(50, () => {
    sent++;
    for (const pad of pads) pad.publish({ x_button: sent > 40 ? 1 : 0 });
  });
  await measure("Driving at 20 Hz");
  console.log(`Load average ${loadavg()[0].toFixed(1)}`);
});
