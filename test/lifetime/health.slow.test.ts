// The health reports, and the two scripts of the image that read them, around real services but with no container.
import { chmodSync, cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { uptime } from "node:os";
import { join } from "node:path";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { expect, test } from "vitest";
import {
  BOGIE_BIN,
  descendantsOf,
  freePort,
  isRunning,
  joinGraph,
  REPOSITORY,
  routerBinary,
  startBogie,
  startProcess,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

const script = (name) => join(REPOSITORY, "deploy", "bin", name);
const newFile = () => join(temporaryFolder(), "health");

async function check(file) {
  const checker = startProcess(script("bogie-health"), [], { env: { BOGIE_HEALTH_FILE: file } });
  return `${await checker.exitCode()} ${checker.output}`;
}

async function waitForHealth(file, wanted) {
  let last: string;
  const isMet = async () => {
    last = await check(file);
    return wanted.test(last);
  };
  await waitFor(isMet, { intervalMs: 250, timeoutMs: 30_000, what: () => `${wanted}, and not ${last}` });
}

function startInit(args, env) {
  const bin = temporaryFolder();
  writeFileSync(join(bin, "bogie"), `#!/bin/sh\nexec "${process.execPath}" "${BOGIE_BIN}" "$@"\n`);
  chmodSync(join(bin, "bogie"), 0o755);
  return startProcess(script("bogie-init"), args, { env: { PATH: `${bin}:${process.env.PATH}`, ...env } });
}

test.each([
  [(now) => `1 ${now} ok\n`, "0 ok"],
  [(now) => `1 ${now} failing no \\n * %s $(bus)\n`, "1 no \\n * %s $(bus)"],
  [(now) => `1 ${now - 5} ok\n`, expect.stringMatching(/^1 hung: no report for \d+ s$/)],
  [(now) => `2 ${now} ok\n`, "1 the report is of an unknown version"],
  [() => "", "1 starting"],
  [() => undefined, "1 starting"],
])("the check of %s", async (report, verdict) => {
  const file = newFile();
  const text = report(Math.floor(uptime()));
  if (text !== undefined) writeFileSync(file, text);
  expect(await check(file)).toEqual(verdict);
});

test("services name what they lack, and a router whose Zenoh hangs is ended with it", async () => {
  const [router, control, firmware] = [newFile(), newFile(), newFile()];
  const env = { BOGIE_ROUTER: `ws://127.0.0.1:${await freePort()}`, BOGIE_ROUTER_BIN: routerBinary() };
  const drive = (node, parameter, file) =>
    startBogie(["run", "drive", node, "--ros-args", "-p", parameter], { ...env, BOGIE_HEALTH_FILE: file });
  drive("drive_control_node", "gear_rmp:=[400]", control);
  drive("drive_firmware_node", `can:=tcp://127.0.0.1:${await freePort()}`, firmware);
  await waitForHealth(control, /^1 no router \(.*gear_rmp/);
  await waitForHealth(firmware, /^1 no CAN bus \(/);

  const init = startInit(["router", "--port", `${await freePort()}`], {
    ...env,
    BOGIE_HEALTH_FILE: router,
    BOGIE_HANG_TIMEOUT: "6",
  });
  await waitForHealth(router, /^0 ok$/);
  await waitForHealth(control, /^1 (?!no router).*gear_rmp/);
  // Being checked every second leaves no trace in the log.
  expect(init.lines).toEqual([expect.stringContaining("Router ready")]);

  const zenoh = descendantsOf(init.pid).find(
    (pid) => existsSync(`/proc/${pid}`) && readFileSync(`/proc/${pid}/comm`, "utf8").startsWith("zenoh"),
  );
  process.kill(zenoh, "SIGSTOP");
  await waitForHealth(router, /^1 hung/);
  expect(await init.exitCode()).toBe(137);
  expect(init.stderr).toContain("the service has hung for 6 s");
  await waitFor(() => !isRunning(zenoh));
});

test("a user's node reports its health to the first process, and is ended when it hangs", async () => {
  const router = await startRouter();
  const packages = temporaryFolder();
  const file = newFile();
  cpSync(join(REPOSITORY, "examples", "follower.js"), join(packages, "follower.js"));
  const manifest = { name: "my_robot", type: "module", bogie: { executables: { follower: "follower.js" } } };
  writeFileSync(join(packages, "package.json"), JSON.stringify(manifest));
  const init = startInit(["run", "my_robot", "follower"], {
    BOGIE_ROUTER: router.url,
    ROS_DOMAIN_ID: "0",
    BOGIE_PACKAGE_PATH: packages,
    BOGIE_HEALTH_FILE: file,
    BOGIE_HANG_TIMEOUT: "6",
  });
  await waitForHealth(file, /^1 nothing subscribes to cmd_vel$/);
  (await joinGraph(router)).createNode("wheels").createSubscription(Twist, "cmd_vel");
  await waitForHealth(file, /^0 ok$/);

  const follower = descendantsOf(init.pid).find(
    (pid) => existsSync(`/proc/${pid}`) && readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(BOGIE_BIN),
  );
  process.kill(follower, "SIGSTOP");
  expect(await init.exitCode()).toBe(137);
  // Without its reports, the first process would still be counting the 60 s that a start may take.
  expect(init.stderr).toContain("the service has hung for 6 s");
});

test("the first process passes on a stop, and the service's exit code", async () => {
  const simulator = startInit(["run", "sim", "rover_sim"], { BOGIE_HEALTH_FILE: newFile() });
  await simulator.waitForLine("ready");
  simulator.signal("SIGTERM");
  const misspelt = startInit(["run", "sim", "rover_sim", "--cold"], { BOGIE_HEALTH_FILE: newFile() });
  expect([await simulator.exitCode(), await misspelt.exitCode()]).toEqual([0, 2]);
});

test.each([
  [{ BOGIE_HANG_TIMEOUT: "2.5" }, "BOGIE_HANG_TIMEOUT must be whole seconds"],
  [{ BOGIE_HANG_TIMEOUT: "1" }, "from 3 to 9999"],
  [{ BOGIE_HEALTH_FILE: "/dev/null/health" }, "needs a writable /dev/null/health"],
])("the first process refuses %j", async (env, words) => {
  const init = startInit(["run", "sim", "rover_sim"], env);
  expect([await init.exitCode(), init.stderr]).toEqual([2, expect.stringContaining(words)]);
});
