import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { executable, waitUntilReady } from "@bogie/launch/description";
import { bogieCommand } from "@bogie/process/installation";
import { supervise } from "@bogie/process/supervisor";
import { describe, expect, test } from "vitest";
import {
  cleanUpLater,
  freePort,
  REPOSITORY,
  routerBinary,
  startBogie,
  startProcess,
  startRouter,
  waitFor,
} from "../support/index.ts";
import { folderWith, runActions } from "./support.ts";

const READY_MODULE = pathToFileURL(join(REPOSITORY, "packages/process/src/ready.ts")).href;
const TYPESCRIPT_LOADER = pathToFileURL(join(REPOSITORY, "dist/register.js")).href;
const IMPORT = `import { signalReady } from "${READY_MODULE}";`;
const KEEP_RUNNING = "setInterval(() => {}, 1000);";

/** The command that runs `code` as a module in which `signalReady` is defined. */
function script(code) {
  const folder = folderWith({ "script.mjs": `${IMPORT}\n${code}` });
  return [process.execPath, "--import", TYPESCRIPT_LOADER, join(folder, "script.mjs")];
}

/** Code that runs a child to its end. The child signals with `{ from: "child" }`. */
const runSignallingChild = () => `{
  const [command, ...args] = ${JSON.stringify(script('signalReady({ from: "child" });'))};
  (await import("node:child_process")).execFileSync(command, args);
}`;

function start([command, ...args], options = {}) {
  const lines = [];
  const child = supervise({
    name: "child",
    command,
    args,
    ready: "signal",
    onLine: (line) => lines.push(line),
    ...options,
  });
  cleanUpLater(child.stop);
  return { ...child, lines };
}

describe("the ready signal", { timeout: 60_000 }, () => {
  test("carries its details, and only the first one counts", async () => {
    const child = start(
      script(`signalReady({ url: "a b\\nc" }); signalReady({ url: "later" }); ${KEEP_RUNNING}`),
    );
    expect(await child.ready).toEqual({ url: "a b\nc" });
  });

  test("counts even if the process exits at once, and leaves no file behind", async () => {
    const child = start(script("console.log(process.env.BOGIE_READY_FILE); signalReady(); process.exit(0);"));
    expect(await child.ready).toEqual({});
    await child.ended;
    expect(child.lines).toEqual([expect.stringContaining("bogie-ready-")]);
    expect(existsSync(dirname(child.lines[0]))).toBe(false);
  });

  test("does nothing in a process that no launch waits for", async () => {
    const [command, ...args] = script("signalReady(); signalReady();");
    const alone = startProcess(command, args);
    expect([await alone.exitCode(), alone.output]).toEqual([0, ""]);
  });

  test("passes through a prefix that forks and takes the output away", async () => {
    const child = start([
      "sh",
      "-c",
      '"$@" >/dev/null 2>&1; exit',
      "sh",
      ...script(`signalReady({ a: "1" }); ${KEEP_RUNNING}`),
    ]);
    expect(await child.ready).toEqual({ a: "1" });
  });

  test("cannot be sent by a child of the process", async () => {
    const child = start(script(runSignallingChild()));
    await expect(child.ready).rejects.toThrow("child exited with code 0");
  });

  test("a process that never signals is stopped, whatever it prints", async () => {
    const child = start(["sh", "-c", "echo ready; echo signal; exec sleep 600"], { readyTimeoutMs: 300 });
    await expect(child.ready).rejects.toThrow("child was not ready after 0.3 s");
    expect((await child.ended).exit.signal).toBe("SIGINT");
  });

  test.each([
    ["{ port: 1 }", "its details are not an object of strings"],
    ['{ text: "x".repeat(70_000) }', "its details exceed 65536 bytes"],
  ])("the details %s are refused", async (details, reason) => {
    const child = start(script(`signalReady(${details}); ${KEEP_RUNNING}`));
    await expect(child.ready).rejects.toThrow(`child sent a bad ready signal: ${reason}`);
  });

  test("a process that has signalled is respawned, and its later signals are harmless", async () => {
    const respawn = { delayMs: 0, maxRetries: 2 };
    const child = start(script("console.log(process.pid); signalReady({ pid: String(process.pid) });"), {
      respawn,
    });
    await child.ended;
    expect(child.lines).toHaveLength(3);
    expect(await child.ready).toEqual({ pid: child.lines[0] });
  });

  test("a process that exits before it signals is not respawned", async () => {
    const child = start(script('console.log("failed"); process.exit(3);'), {
      respawn: { delayMs: 0, maxRetries: 2 },
    });
    await expect(child.ready).rejects.toThrow("child exited with code 3. Its last line: failed");
    expect(child.lines).toEqual(["failed"]);
  });
});

describe("under bogie run", { timeout: 60_000 }, () => {
  function runUserScript(code, ...flags) {
    const manifest = { name: "mine", type: "module", bogie: { executables: { main: "main.ts" } } };
    const cwd = folderWith({ "package.json": JSON.stringify(manifest), "main.ts": code });
    return start(bogieCommand("run", ...flags, "mine", "main"), { cwd });
  }

  test.each([[[]], [["--prefix", "env"]]])("a user's script signals, with the flags %j", async (flags) => {
    const child = runUserScript(`${IMPORT} signalReady({ from: "script" }); ${KEEP_RUNNING}`, ...flags);
    expect(await child.ready).toEqual({ from: "script" });
  });

  test("the child of a script cannot signal, even if the script imports nothing of Bogie", async () => {
    await expect(runUserScript(runSignallingChild()).ready).rejects.toThrow("child exited with code 0");
  });

  test("the firmware's worker signals once the CAN bus is open, even as a replacement", async () => {
    const router = await startRouter();
    const canPort = await freePort();
    const firmware = start(
      bogieCommand(
        "run",
        "drive",
        "drive_firmware_node",
        "--ros-args",
        "-p",
        `can:=tcp://127.0.0.1:${canPort}`,
      ),
      { env: { BOGIE_ROUTER: router.url, XDG_STATE_HOME: folderWith({}) }, readyTimeoutMs: 50_000 },
    );
    let isReady = false;
    firmware.ready.then(
      () => {
        isReady = true;
      },
      () => {},
    );
    const workers = () => firmware.lines.flatMap((line) => /Worker (\d+) has started/.exec(line)?.[1] ?? []);
    await waitFor(() => workers().length === 1);
    process.kill(Number(workers()[0]), "SIGKILL");
    await waitFor(() => workers().length >= 2);
    expect(isReady).toBe(false);

    const simulator = start(bogieCommand("run", "sim", "rover_sim", `--can-port=${canPort}`));
    expect(await simulator.ready).toMatchObject({ can: `tcp://127.0.0.1:${canPort}` });
    expect(await firmware.ready).toEqual({});
    await firmware.stop();
  });
});

describe("in a launch", { timeout: 60_000 }, () => {
  test.each(["Driving by cmd_vel", "Some other wording"])(
    "the next stage waits for the signal, after the line %j",
    async (line) => {
      const folder = folderWith({});
      const marker = join(folder, "signalled");
      const [command, ...args] = script(`console.log("${line}");
      await new Promise((resolve) => setTimeout(resolve, 200));
      (await import("node:fs")).writeFileSync("${marker}", "first is ready\\n");
      signalReady({ token: "secret" });`);
      const launch = await runActions(
        executable({ label: "first", command, args, ready: "signal" }),
        waitUntilReady(),
        executable({ label: "second", command: "cat", args: [marker] }),
      );
      expect(await launch.code).toBe(0);
      expect(launch.output()).toEqual([`[first] ${line}`, "[second] first is ready"]);
      expect(launch.logText()).not.toMatch(/secret|bogie-ready/);
    },
  );

  test("the next stage never starts after a process that does not signal", async () => {
    const launch = await runActions(
      executable({ label: "silent", command: "sleep", args: ["600"], ready: "signal", readyTimeoutMs: 100 }),
      waitUntilReady(),
      executable({ command: "echo", args: ["started"] }),
    );
    expect(await launch.code).toBe(1);
    expect(launch.logText()).toContain("silent was not ready after 0.1 s");
    expect(launch.output()).toEqual([]);
  });

  test("its own router counts as ready once it answers, if a prefix drops the signal", async () => {
    const port = await freePort();
    const folder = folderWith({
      "a.launch.js": `import { defineLaunch, executable, node } from "bogie/launch";
      export default defineLaunch({ actions: [
        node({ package: "rmw_zenoh_cpp", executable: "rmw_zenohd", args: ["--port", "${port}"], prefix: ["env", "-u", "BOGIE_READY_FILE"] }),
        executable({ command: "echo", args: ["after the router"], onExit: "shutdown" }),
      ] });`,
      "package.json": '{ "type": "module" }',
    });
    const launch = startBogie(["launch", join(folder, "a.launch.js")], {
      BOGIE_ROUTER: `ws://127.0.0.1:${await freePort()}`,
      BOGIE_ROUTER_BIN: routerBinary(),
      ROS_LOG_DIR: folder,
    });
    await launch.waitForLine("after the router", 50_000);
    expect(launch.output).toMatch(/Router ready.*after the router/s);
  });

  test("any other word for `ready` is refused", () => {
    expect(() => executable({ command: "true", ready: "started" })).toThrow(
      `'ready' of executable must be a regular expression or "signal"`,
    );
  });
});
