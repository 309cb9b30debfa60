import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  descendantsOf,
  freePort,
  isRunning,
  routerBinary,
  startBogie,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

const ROUTER = "zenoh-bridge-remote-api";

/** A machine with no router, and a fake cargo. */
function newMachine() {
  const home = temporaryFolder();
  const at = (...names: string[]) => join(home, ...names);
  mkdirSync(at("bin"));
  symlinkSync(join(import.meta.dirname, "fake-cargo.sh"), at("bin/cargo"));
  writeFileSync(at("version"), "cargo 1.89.0 (c24e10642 2025-06-23)\n");
  writeFileSync(at("calls"), "");
  const env = {
    PATH: at("bin"),
    XDG_CACHE_HOME: at("cache"),
    CARGO_HOME: at("no-cargo"),
    FAKE_CARGO: home,
    REAL_ROUTER: routerBinary(),
    BOGIE_ROUTER_BIN: undefined,
    CARGO_TARGET_DIR: undefined,
    CARGO_BUILD_TARGET_DIR: undefined,
  };
  const start = (args: string[] = ["build"], more = {}) =>
    startBogie(["router", ...args], { ...env, ...more });
  return {
    at,
    cache: at("cache/bogie/router-1.10.2"),
    calls: () => readFileSync(at("calls"), "utf8").split("\n").filter(Boolean),
    start,
    async run(args?: string[], more?: object) {
      const bogie = start(args, more);
      return { code: await bogie.exitCode(), stdout: bogie.stdout, stderr: bogie.stderr };
    },
  };
}

test("the first run builds the router, with progress, and then runs it", async () => {
  const machine = newMachine();
  const bogie = machine.start([`--port=${await freePort()}`, `--ws-port=${await freePort()}`]);
  await bogie.waitForLine("Router ready");
  expect(bogie.stderr).toContain("step 12 of 400");
  expect(machine.calls()).toEqual([
    expect.stringMatching(`^install ${ROUTER} --version 1.10.2 --locked .* --debug `),
  ]);
  expect(readdirSync(machine.cache).sort()).toEqual(["debug", "lock"]);
});

test("the order is BOGIE_ROUTER_BIN, the PATH, the release build, the debug build", async () => {
  const machine = newMachine();
  const found = async (env?: object) => (await machine.run(["build"], env)).stdout.trim().split(" is ")[1];
  expect(await found()).toBe(join(machine.cache, "debug", ROUTER));
  await machine.run(["build", "--release"]);
  expect(await found()).toBe(join(machine.cache, "release", ROUTER));
  symlinkSync(routerBinary(), machine.at("bin", ROUTER));
  expect(await found()).toBe(machine.at("bin", ROUTER));
  expect(await found({ BOGIE_ROUTER_BIN: routerBinary() })).toBe(routerBinary());
  expect(machine.calls().map((call) => call.includes("--debug"))).toEqual([true, false]);
});

test("of two builds at once, one waits and uses the other's result", async () => {
  const machine = newMachine();
  writeFileSync(machine.at("hold"), "");
  const builds = [machine.start(), machine.start()];
  await waitFor(() => builds.some((build) => build.stderr.includes("Waiting for the router build")));
  rmSync(machine.at("hold"));
  expect(await Promise.all(builds.map((build) => build.exitCode()))).toEqual([0, 0]);
  expect(machine.calls()).toHaveLength(1);
});

test.each(["SIGINT", "SIGKILL"] as const)(
  "a build ended by %s leaves no cargo, and is resumed",
  async (signal) => {
    const machine = newMachine();
    writeFileSync(machine.at("hold"), "");
    const first = machine.start();
    await first.waitForLine("step 12");
    const descendants = descendantsOf(first.pid);
    first.signal(signal);
    expect(await first.exitCode()).not.toBe(0);
    await waitFor(() => !descendants.some(isRunning));

    rmSync(machine.at("hold"));
    expect((await machine.run()).code).toBe(0);
    expect(existsSync(machine.at("resumed"))).toBe(true);
    expect(readFileSync(join(machine.cache, "debug", ROUTER), "utf8")).toContain("exec");
  },
);

test("a shared cargo target folder is used, and left alone", async () => {
  const machine = newMachine();
  expect((await machine.run(["build"], { CARGO_TARGET_DIR: machine.at("shared") })).code).toBe(0);
  expect(readdirSync(machine.at("shared"))).toEqual(["half-built"]);
});

test.each<[string, (at: (name: string) => string) => unknown, RegExp]>([
  ["no cargo", (at) => rmSync(at("bin/cargo")), /no cargo.*rustup\.rs.*BOGIE_ROUTER_BIN/],
  [
    "an old cargo",
    (at) => writeFileSync(at("version"), "cargo 1.65.0\n"),
    /1\.65\.0 is too old.*rustup update/,
  ],
  ["no toolchain", (at) => writeFileSync(at("version"), "error: no default\n"), /rustup default stable/],
  ["no linker", (at) => writeFileSync(at("error"), "error: linker `cc` not found\n"), /apt install gcc/],
  [
    "a failed build",
    (at) => writeFileSync(at("error"), "error: disk full\n"),
    /code 101.*disk full.*try again/s,
  ],
  ["a cache that cannot be written", (at) => writeFileSync(at("cache"), ""), /XDG_CACHE_HOME/],
])("%s gets one message that says what to do", async (_, arrange, message) => {
  const machine = newMachine();
  arrange(machine.at);
  const { code, stderr } = await machine.run();
  expect(code).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr.match(/^bogie router build: /gm)).toHaveLength(1);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(existsSync(join(machine.cache, "debug"))).toBe(false);
});

test("a wrong BOGIE_ROUTER_BIN is an error, not a reason to build", async () => {
  const machine = newMachine();
  const { code, stderr } = await machine.run(["build"], { BOGIE_ROUTER_BIN: machine.at("bin") });
  expect([code, machine.calls()]).toEqual([1, []]);
  expect(stderr).toContain("not an executable file");
});
