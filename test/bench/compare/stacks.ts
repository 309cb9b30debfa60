import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { buildBenchPeer } from "../../../scripts/hiroz-peer.js";
import { createPeer, isPeerReady, peerPython } from "../../../scripts/python-peers.js";
import { stockEnvironment } from "../../ros/stock.ts";
import { bundle } from "../../support/bundle.ts";
import { cleanUpLater } from "../../support/cleanup.ts";
import { NEEDS } from "../../support/needs.ts";
import { BOGIE_BIN, REPOSITORY } from "../../support/process.ts";

const here = (file) => join(REPOSITORY, "test/bench/compare", file);

/** A sourced ROS would mix its libraries into those of PyPI's rclpy. */
const UNSOURCED = { AMENT_PREFIX_PATH: undefined, LD_LIBRARY_PATH: undefined, PYTHONPATH: undefined };
const UNCONFIGURED = {
  ZENOH_CONFIG_OVERRIDE: undefined,
  ZENOH_SESSION_CONFIG_URI: undefined,
  ROS_DOMAIN_ID: "0",
};

export const bogieEnvironment = (transport, router) => ({
  ...UNCONFIGURED,
  BOGIE_TRANSPORT: transport,
  BOGIE_ROUTER: transport === "native" ? router.endpoint : router.url,
  // Node reads a file of extra certificates at every start.
  NODE_EXTRA_CA_CERTS: undefined,
});

/** Builds what is missing. Returns, for each stack, a function from a role and a router to a command and environment. */
export async function prepareStacks() {
  const runBogie = (...args) => execFileSync(process.execPath, [BOGIE_BIN, ...args], { stdio: "inherit" });
  if (!process.env.BOGIE_ROUTER_BIN) runBogie("router", "build", "--release");
  runBogie("native", "build");
  if (!isPeerReady("rclpy")) createPeer("rclpy");
  const rust = buildBenchPeer();
  const raw = await bundle(new URL("zenoh-ts-peer.ts", import.meta.url));
  const bogie = (transport) => (role, router) => ({
    command: [
      process.execPath,
      ...(role === "talk" ? [here("bogie-talker.js")] : [here("bogie-peer.js"), role]),
    ],
    env: bogieEnvironment(transport, router),
  });
  const inRust = (stack) => (role, router) =>
    role !== "talk" && { command: [rust, stack, role, router.endpoint], env: UNCONFIGURED };
  return {
    "Bogie, native": bogie("native"),
    "Bogie, zenoh-ts": bogie("zenoh-ts"),
    "rclpy, Fast DDS": (role) => ({
      command: [peerPython("rclpy"), here("rclpy_peer.py"), role],
      env: {
        ...UNSOURCED,
        RMW_IMPLEMENTATION: "rmw_fastrtps_cpp",
        ROS_DOMAIN_ID: "87",
        ROS_AUTOMATIC_DISCOVERY_RANGE: "SYSTEM_DEFAULT",
        ROS_STATIC_PEERS: undefined,
        ROS_DISCOVERY_SERVER: undefined,
        FASTRTPS_DEFAULT_PROFILES_FILE: here("fastdds.xml"),
      },
    }),
    ...(NEEDS.ros.isMet() && {
      "rclpy, rmw_zenoh": (role, router) => ({
        command: ["python3", here("rclpy_peer.py"), role],
        env: stockEnvironment(router),
      }),
    }),
    hiroz: inRust("hiroz"),
    "raw zenoh-ts": (role, router) =>
      role !== "talk" && {
        command: [process.execPath, raw, role],
        env: bogieEnvironment("zenoh-ts", router),
      },
    "bare Zenoh": inRust("zenoh"),
  };
}

/** Starts a benchmark program. `next` returns the words of its next output line that begins with "=". */
export function startPeer({ command: [program, ...args], env }) {
  const child = spawn(program, args, { env: { ...process.env, ...env }, stdio: "pipe" });
  let errors = "";
  child.stderr.on("data", (text) => {
    errors = (errors + text).slice(-4000);
  });
  const exited = once(child, "exit");
  const stop = () => child.kill("SIGINT") && exited;
  cleanUpLater(stop);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function next() {
    for (;;) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`${args.join(" ")} ended:\n${errors}`);
      if (value.startsWith("= ")) return value.slice(2).split(" ");
    }
  }
  return { pid: child.pid, stop, next, send: (line) => child.stdin.write(`${line}\n`) };
}
