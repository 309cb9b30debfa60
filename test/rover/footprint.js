// Prints the drive services' resident memory and CPU use. Linux only, after `npm run setup`.
// Usage: node test/rover/footprint.js [seconds to settle] [seconds to measure]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { init } from "../../dist/index.js";
import { GamePadInput } from "../../dist/msgs/msg_srv_interface.js";

const BIN = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));
const [settle = 15, seconds = 20] = process.argv.slice(2).map(Number);

const servers = [createServer(), createServer(), createServer()];
await Promise.all(servers.map((server) => once(server.listen(0, "127.0.0.1"), "listening")));
const [zenoh, webSocket, can] = servers.map((server) => String(server.address().port));
for (const server of servers) server.close();

const env = { ...process.env, BOGIE_ROUTER: `ws://127.0.0.1:${webSocket}` };
const start = (...args) => spawn(process.execPath, [BIN, ...args], { env, stdio: ["ignore", 2, 2] });
const surroundings = [start("router", "--port", zenoh), start("run", "sim", "rover_sim", "--can-port", can)];
const services = {
  control: start("run", "drive", "drive_control_node"),
  firmware: start("run", "drive", "drive_firmware_node", "--ros-args", "-p", `can:=tcp://127.0.0.1:${can}`),
};

function usage({ pid }) {
  // User and system time of all threads, in hundredths of a second.
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8")
    .split(") ")[1]
    .split(" ")
    .slice(11)
    .map(Number);
  const kibibytes = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]);
  return { ticks: user + system, megabytes: (kibibytes * 1024) / 1e6 };
}

async function measure(situation) {
  await sleep(settle * 1000);
  const before = Object.values(services).map(usage);
  await sleep(seconds * 1000);
  Object.entries(services).forEach(([name, child], index) => {
    const { ticks, megabytes } = usage(child);
    const percent = (ticks - before[index].ticks) / seconds;
    console.log(
      `${situation}, ${name}: at most ${megabytes.toFixed(1)} MB, ${percent.toFixed(2)}% of a core`,
    );
  });
}

const ros = await init({ router: env.BOGIE_ROUTER, args: [] });
try {
  await measure("no gamepad");
  const node = ros.createNode("footprint");
  const pad = node.createPublisher(GamePadInput, "gamepad_input_drive");
  let held = {};
  node.createTimer(100, () => pad.publish(held));
  await measure("neutral gamepad");
  held = { x_button: 1 };
  await measure("driving");
} finally {
  await ros.shutdown();
  for (const child of [...Object.values(services), ...surroundings]) {
    if (child.kill()) await once(child, "exit");
  }
}
