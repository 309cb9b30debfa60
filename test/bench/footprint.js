// Prints the rover services' resident memory and CPU use, against the simulator.
// Usage: node test/bench/footprint.js [seconds to settle] [seconds to measure]
import { setTimeout as sleep } from "node:timers/promises";
import { GamePadInput } from "../../dist/msgs/msg_srv_interface.js";
import { freePorts, usage, withRouter, workerOf } from "./processes.js";

const [settle = 15, seconds = 20] = process.argv.slice(2).map(Number);

await withRouter(async ({ bogie, join }) => {
  const [can, serial] = await freePorts(2);
  const ros = await join();
  bogie("run", "sim", "rover_sim", "--can-port", can, "--pantilt-port", serial);
  const service = (name, ...parameters) =>
    bogie("run", "drive", name, "--ros-args", ...parameters.flatMap((text) => ["-p", text]));
  const { firmware, ...others } = {
    control: service("drive_control_node"),
    firmware: service("drive_firmware_node", `can:=tcp://127.0.0.1:${can}`),
    pantilt: service("pantilt_control_node", `port:=tcp://127.0.0.1:${serial}`),
  };

  async function measure(situation) {
    await sleep(settle * 1000);
    const services = Object.entries({
      ...others,
      "firmware supervisor": firmware,
      "firmware worker": workerOf(firmware),
    });
    const before = services.map(([, child]) => usage(child));
    await sleep(seconds * 1000);
    services.forEach(([name, child], index) => {
      const { cpuSeconds, peak } = usage(child);
      const percent = (100 * (cpuSeconds - before[index].cpuSeconds)) / seconds;
      console.log(`${situation}, ${name}: at most ${peak.toFixed(1)} MB, ${percent.toFixed(2)}% of a core`);
    });
  }

  await measure("no gamepad");
  const node = ros.createNode("footprint");
  const pad = node.createPublisher(GamePadInput, "gamepad_input_drive");
  let held = {};
  node.createTimer(100, () => pad.publish(held));
  await measure("neutral gamepad");
  held = { x_button: 1 };
  await measure("driving");
});
