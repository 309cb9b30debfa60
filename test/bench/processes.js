// What the benchmarks share. They run on Linux, after `npm run setup`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { init } from "../../dist/index.js";

const BIN = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer());
  await Promise.all(servers.map((server) => once(server.listen(0, "127.0.0.1"), "listening")));
  const ports = servers.map((server) => String(server.address().port));
  for (const server of servers) server.close();
  return ports;
}

/** Runs `measure` with its own router, and then stops every process that it started, in reverse order. */
export async function withRouter(measure) {
  const [zenoh, webSocket] = await freePorts(2);
  const router = `ws://127.0.0.1:${webSocket}`;
  // A simulated emergency stop must not latch a real rover.
  const state = mkdtempSync(`${tmpdir()}/bogie-bench-`);
  const cleanups = [() => rmSync(state, { recursive: true })];
  const node = (...args) => {
    const child = spawn(process.execPath, args, {
      env: { ...process.env, BOGIE_ROUTER: router, XDG_STATE_HOME: state },
      stdio: ["ignore", "pipe", "ignore"],
    });
    child.stdout.resume();
    cleanups.push(() => child.kill() && once(child, "exit"));
    return child;
  };
  const bogie = (...args) => node(BIN, ...args);
  const join = async () => {
    const ros = await init({ router, args: [], logSink: () => {} });
    cleanups.push(() => ros.shutdown());
    await ros.waitForRouter({ timeoutMs: 60_000 });
    return ros;
  };
  try {
    bogie("router", "--port", zenoh);
    return await measure({ node, bogie, join });
  } finally {
    for (const end of cleanups.reverse()) await end();
  }
}

/** The Node process that `parent` has started. */
export function workerOf({ pid }) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").trim().split(" ");
  return {
    pid: children.find((child) =>
      readFileSync(`/proc/${child}/cmdline`, "utf8").startsWith(process.execPath),
    ),
  };
}

/** CPU time of all threads in seconds, and resident memory in MB, now and at its peak. */
export function usage({ pid }) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8")
    .split(") ")[1]
    .split(" ")
    .slice(11)
    .map(Number);
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  const megabytes = (field) => (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)[1]) * 1024) / 1e6;
  return { cpuSeconds: (user + system) / 100, resident: megabytes("VmRSS"), peak: megabytes("VmHWM") };
}
