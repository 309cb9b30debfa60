// The real images and compose files on two computers, in the order in which a team would use them.
// Each test leaves the containers running for the next.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  BOGIE_BIN,
  descendantsOf,
  describeWith,
  REPOSITORY,
  type TestProcess,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { allowedModes, deviceFolder, plugIn, SERIAL_GROUP } from "./devices.ts";
import { Driver, openProbe } from "./driver.ts";
import { claimEngine, podman, run } from "./engine.ts";
import { buildImages } from "./images.ts";
import { Machine, PATIENCE } from "./machine.ts";

const ROVER_ADDRESS = "192.0.2.1";
const NAMESPACE = "/rover1";
/** Deliberately not the images' own user, as on a computer with several accounts. */
const KEYS_OWNER = "1234:1234";
const NODES = ["drive-control", "drive-firmware", "pantilt", "luci-scaling", "black-box"];
const PORTS = { can: 7461, pantilt: 7462, probe: 7463 };

let rover: Machine;
let base: Machine;
let inputs: string;

function edit(text: string, changes: [RegExp | string, string][]): string {
  return changes.reduce((before, [from, to]) => {
    expect(before).toMatch(from);
    return before.replace(from, to);
  }, text);
}

/** Makes .env from its example, as the docs say. */
function configure(machine: Machine, ...changes: [RegExp | string, string][]): void {
  const example = readFileSync(join(machine.folder, ".env.example"), "utf8");
  const text = edit(example, [
    [/^KEYS_OWNER=.*/m, `KEYS_OWNER=${KEYS_OWNER}`],
    [/^NAMESPACE=.*/m, `NAMESPACE=${NAMESPACE}`],
    [/^ROS_DOMAIN_ID=.*/m, "ROS_DOMAIN_ID=7"],
    ...changes,
  ]);
  writeFileSync(join(machine.folder, ".env"), text);
}

async function up(machine: Machine, services: string[], ...flags: string[]): Promise<void> {
  await machine.compose("up", "--detach", "--no-build", "--remove-orphans", ...flags);
  for (const service of ["router", ...services]) await machine.waitForHealth(service);
}

async function listeners(machine: Machine): Promise<string[]> {
  const rows = (await machine.run("ss", "--listening", "--tcp", "--udp", "--numeric", "--no-header")).split(
    "\n",
  );
  return rows.map((row) => row.split(/\s+/)[4]);
}

const startTimes = (services: string[]) =>
  Promise.all(services.map(async (service) => (await rover.inspect(service)).State.StartedAt));

/** A container's Node processes, parents first. */
async function nodeProcesses(service: string): Promise<number[]> {
  const all = descendantsOf((await rover.inspect(service)).State.Pid);
  const names = await run("ps", ["-o", "pid=,comm=", "-p", all.join()]);
  return all.filter((pid) => new RegExp(`^ *${pid} (node|MainThread)`, "m").test(names));
}

/** Repeats `bogie stop` until it is confirmed. The command waits only a second, which a busy machine can miss. */
async function emergencyStop(...flags: string[]): Promise<void> {
  let failure: unknown;
  const isConfirmed = () =>
    base.exec("router", "bogie", "stop", ...flags, "--namespace", NAMESPACE).then(
      () => true,
      (error) => {
        failure = error;
      },
    );
  await waitFor(isConfirmed, { ...PATIENCE, what: () => `a confirmation. ${failure}` });
}

async function waitForRestart(service: string, startedAt: string): Promise<void> {
  await waitFor(async () => (await startTimes([service]))[0] !== startedAt, PATIENCE);
  await rover.waitForHealth(service);
}

describeWith("containers", "a rover and a base station in containers", () => {
  beforeAll(async () => {
    await claimEngine();
    await buildImages();
    inputs = await deviceFolder("/dev/input");
    rover = await Machine.start("rover");
    base = await Machine.start("base");
    await rover.connect(base, ROVER_ADDRESS, "192.0.2.2");
  });

  test("the services' image holds the native modules, and no compiler or development tool", async () => {
    const script = `node -e 'require("serialport"); require("socketcan"); require(process.env.BOGIE_NATIVE_BIN)' && ls node_modules/.pnpm
      for tool in cc gcc g++ make python3 cargo zenoh-bridge-remote-api; do command -v $tool; done; true`;
    const found = await podman(
      "run",
      "--rm",
      "--network=none",
      "--entrypoint=sh",
      "localhost/bogie-services",
      "-c",
      script,
    );
    expect(found).toMatch(/^socketcan@/m);
    expect(found).not.toMatch(/^(\/|typescript|tsdown|vitest|@biomejs|effect)/m);
  });

  describe("with the simulator", () => {
    test("a fresh clone comes up with no settings, and listens on loopback alone", async () => {
      await up(rover, ["simulator", ...NODES]);
      expect(await rover.exec("router", "bogie", "status", "--once")).toContain("no input yet");
      expect((await listeners(rover)).filter((address) => !address.startsWith("127.0.0.1:"))).toEqual([]);
    });

    test("a package from bogie pkg create runs as a healthy service, and stops in order", async () => {
      await run(process.execPath, [BOGIE_BIN, "pkg", "create", "my_robot"], { cwd: rover.folder });
      // The service is the one that the manual gives.
      const page = readFileSync(join(REPOSITORY, "docs/start/deploying.md"), "utf8");
      const service = /^```yaml\n(services:\n {2}greeter:.*?)^```/ms.exec(page)[1];
      const file = join(rover.folder, "compose.yaml");
      const original = readFileSync(file, "utf8");
      writeFileSync(file, edit(original, [[/^services:\n/m, `${service}\n`]]));
      try {
        await up(rover, ["greeter"]);
        await waitFor(async () => (await rover.logs("greeter")).includes("Hello, world"), PATIENCE);
        await rover.compose("stop", "greeter");
        expect((await rover.inspect("greeter")).State.ExitCode).toBe(0);
      } finally {
        writeFileSync(file, original);
      }
    });

    test("with keys, the base station drives it, and the WebSocket stays on each machine", async () => {
      const team = temporaryFolder();
      await run("chown", [KEYS_OWNER, team]);
      const inTeamFolder = [
        "--rm",
        "--network=none",
        `--user=${KEYS_OWNER}`,
        `--volume=${team}:/team`,
        "--workdir=/team",
      ];
      for (const args of [["init"], ["add", "rover", "rover"], ["add", "operator", "base"]])
        await podman("run", ...inTeamFolder, "localhost/bogie-services", "keys", ...args);
      for (const { name, folder } of [rover, base])
        await run("cp", ["-a", join(team, "keys", name), join(folder, "keys")]);
      configure(rover, [/^COMPOSE_FILE=.*/m, ""]);
      configure(base, ["192.168.1.20", ROVER_ADDRESS]);
      await Promise.all([up(base, ["gamepad", "station"]), up(rover, NODES)]);

      const driver = new Driver(base, NAMESPACE, await openProbe(rover, PORTS.probe));
      await driver.driveAt(400);
      driver.hold({});
      await driver.waitForRest();
      for (const machine of [rover, base])
        expect((await listeners(machine)).filter((address) => address.endsWith(":10080"))).toEqual([
          "127.0.0.1:10080",
        ]);
      const address = /The station is at (\S+)/.exec(await base.compose("logs", "--no-color", "station"))[1];
      const read = (url) =>
        base.run(
          process.execPath,
          "-e",
          "fetch(process.argv[1]).then((r) => r.text()).then(console.log)",
          url,
        );
      expect(await read(address)).toContain("<title>Bogie station</title>");
      expect(JSON.parse(await read(address.replace("/?", "/api/session?")))).toMatchObject({
        domainId: 7,
        routerProblem: null,
      });
      expect(await listeners(base)).toContain("127.0.0.1:8080");
      // Latch the simulated rover. The tests below still drive, which shows that the real rover has its own latch.
      await emergencyStop();
    });
  });

  describe("with devices", () => {
    let devices: string;
    let can: string;
    let cable: TestProcess;
    const takeControls = async () => new Driver(base, NAMESPACE, await openProbe(rover, PORTS.probe));

    beforeAll(async () => {
      await rover.compose("down");
      devices = await deviceFolder("/dev");
      can = join(devices, "can");
      const parameters = join(rover.folder, "rover.yaml");
      const text = edit(readFileSync(parameters, "utf8"), [
        [/gear_rpm: .*/, "gear_rpm: [1200]"],
        [/can: .*/, `can: ${can}`],
        [/port: .*/, `port: ${join(devices, "pantilt")}`],
      ]);
      writeFileSync(parameters, text);
      configure(rover, [/^SERIAL_GROUP=.*/m, `SERIAL_GROUP=${SERIAL_GROUP}`]);

      const ports = Object.entries(PORTS).map(([name, port]) => `--${name}-port=${port}`);
      await rover
        .spawn(process.execPath, BOGIE_BIN, "run", "sim", "rover_sim", ...ports)
        .waitForLine("ready", 60_000);
      await up(rover, []);
      await rover.waitForHealth("drive-firmware", /^no CAN bus/);
      cable = await plugIn(rover, can, PORTS.can);
      await plugIn(rover, join(devices, "pantilt"), PORTS.pantilt);
      for (const service of NODES) await rover.waitForHealth(service);
    });

    test("no container is root, has a capability, can write to its root or logs without a bound", async () => {
      const containers = [
        ...["router", ...NODES].map((service) => [rover, service] as const),
        ...["router", "gamepad", "station"].map((service) => [base, service] as const),
      ];
      for (const [machine, service] of containers) {
        const { State, HostConfig } = await machine.inspect(service);
        const status = readFileSync(`/proc/${State.Pid}/status`, "utf8");
        expect(status, service).toMatch(/^Uid:\t(1000|1234)\t/m);
        expect(status, service).toMatch(/^CapBnd:\t0+$/m);
        expect(status, service).toMatch(/^NoNewPrivs:\t1$/m);
        expect(readFileSync(`/proc/${State.Pid}/mounts`, "utf8"), service).toMatch(/^\S+ \/ \S+ ro,/m);
        expect(HostConfig.Privileged, service).toBe(false);
        expect(HostConfig.LogConfig.Size, service).toMatch(/^5/);
      }
    });

    test("a container opens only its own kind of device", async () => {
      // ttyACM, ttyUSB, input devices, and a number that is kept free for experiments.
      const majors = [166, 188, 13, 60];
      expect(await allowedModes(rover, "drive-firmware", devices, majors)).toEqual(["r r+", "r r+", "", ""]);
      expect(await allowedModes(base, "gamepad", inputs, majors)).toEqual(["", "", "r", ""]);
      await expect(rover.exec("drive-control", "ls", devices)).rejects.toThrow("No such file");
    });

    test("the latch and the black box's recording outlive the containers", async () => {
      const driver = await takeControls();
      await driver.driveAt(1200);
      await emergencyStop();
      await driver.waitForRest();
      await rover.compose("down");
      await driver.waitForStatus(({ firmware }) => firmware.old);
      await up(rover, NODES);
      await driver.waitForStatus(({ firmware }) => !firmware.old);
      expect(driver.status).toMatchObject({
        armed: false,
        firmware: { emergencyStop: true, latchProblem: null },
      });
      expect(await rover.exec("black-box", "find", "/state", "-name", "*.mcap")).toContain("black_box_");
      await emergencyStop("--reset");
      await driver.driveAt(1200);
    });

    test("when the router restarts the rover stops, and the other containers carry on", async () => {
      const before = await startTimes(NODES);
      const driver = await takeControls();
      await driver.driveAt(1200);
      const { stops } = driver.status.firmware;
      // A quick `restart` may be over within the firmware's timeout, and then only control stops the rover.
      await rover.compose("stop", "router");
      await driver.waitForRest();
      await rover.compose("start", "router");
      await driver.waitForStatus(({ firmware }) => firmware.stops > stops);
      for (const service of NODES) await rover.waitForHealth(service);
      // The throttle has been held throughout.
      expect([driver.status.armed, await driver.speeds()]).toEqual([false, [0, 0, 0, 0]]);
      await driver.driveAt(1200);
      expect(await startTimes(NODES)).toEqual(before);
    });

    test("a hung service fails its health check, and then restarts", async () => {
      const [startedAt] = await startTimes(["drive-control"]);
      process.kill((await nodeProcesses("drive-control"))[0], "SIGSTOP");
      await rover.waitForHealth("drive-control", /^hung/);
      await waitForRestart("drive-control", startedAt);
    });

    test("when all the firmware's processes hang at speed, it restarts and brakes the wheels", async () => {
      const [startedAt] = await startTimes(["drive-firmware"]);
      const driver = await takeControls();
      const [supervisor] = await nodeProcesses("drive-firmware");
      const processes = [supervisor, ...descendantsOf(supervisor)];
      await driver.driveAt(1200);
      for (const pid of processes) process.kill(pid, "SIGSTOP");
      await driver.waitForRest();
      await waitForRestart("drive-firmware", startedAt);
      expect(await rover.logs("drive-firmware")).toContain("the service has hung for 3 s");
      expect(await driver.speeds()).toEqual([0, 0, 0, 0]);
    });

    test("when only the supervisor hangs, its worker brakes to rest before the container ends", async () => {
      const [startedAt] = await startTimes(["drive-firmware"]);
      const driver = await takeControls();
      const [supervisor, worker] = await nodeProcesses("drive-firmware");
      await driver.driveAt(1200);
      process.kill(supervisor, "SIGSTOP");
      await waitFor(() => !existsSync(`/proc/${worker}`), { ...PATIENCE, intervalMs: 10 });
      expect(await driver.speeds()).toEqual([0, 0, 0, 0]);
      await waitForRestart("drive-firmware", startedAt);
    });

    test("a replugged adapter is found again by the same container", async () => {
      const before = await startTimes(["drive-firmware"]);
      const driver = await takeControls();
      await cable.stop();
      await rover.waitForHealth("drive-firmware", /^no CAN bus/);
      await plugIn(rover, can, PORTS.can);
      await rover.waitForHealth("drive-firmware");
      await driver.driveAt(1200);
      expect(await startTimes(["drive-firmware"])).toEqual(before);
    });

    test("`compose stop` at speed leaves the wheels at rest, and kills nothing", async () => {
      // The previous test's cable was unplugged when that test ended, so plug in a new one.
      await cable.stop();
      await plugIn(rover, can, PORTS.can);
      const driver = await takeControls();
      await driver.driveAt(1200);
      await rover.compose("stop");
      expect(await driver.speeds()).toEqual([0, 0, 0, 0]);
      for (const service of ["router", ...NODES])
        expect((await rover.inspect(service)).State, service).toMatchObject({ Running: false, ExitCode: 0 });
    });
  });
});
