// Routers that are linked with keys, as a base station's and a rover's are, and a simulated rover to put behind one.
import { connect } from "node:net";
import { join } from "node:path";
import type { Role } from "@bogie/network/keys";
import { addMember, initTeam } from "@bogie/network/keys/issue";
import { freePort } from "@bogie/process";
import { ProbeClient, parseReadyLine } from "@bogie/sim/rover";
import { cleanUpLater, temporaryFolder } from "./cleanup.ts";
import { BOGIE_BIN, descendantsOf, isRunning, startProcess } from "./process.ts";
import { waitFor } from "./wait.ts";

/** Where processes run: here, or in a network namespace. */
export interface Machine {
  start: typeof startProcess;
  /** Returns a local port that leads to the given port on the machine's loopback. */
  reach(port: number): Promise<number>;
}

export const THIS_MACHINE: Machine = { start: startProcess, reach: async (port) => port };

/** Creates a team's certificate authority. `add` issues a new member's keys, and returns their folder. */
export async function makeTeam() {
  const folder = join(temporaryFolder(), "keys");
  await initTeam(folder);
  const add = async (role: Role, name: string = role, expires = new Date(Date.now() + 86_400_000)) =>
    (await addMember(folder, { role, name, expires })).folder;
  return { folder, add };
}

/** Runs the built `bogie router` with `flags`, on free Zenoh and WebSocket ports. */
export async function startLinkedRouter(flags: readonly string[], machine = THIS_MACHINE, env = {}) {
  const port = await freePort();
  const webSocketPort = await freePort();
  const routerEnv = {
    BOGIE_ROUTER: `ws://127.0.0.1:${webSocketPort}`,
    BOGIE_KEYS: undefined,
    ROS_DOMAIN_ID: "0",
  };
  const bogie = (args: readonly string[], extraEnv = {}) =>
    machine.start(process.execPath, [BOGIE_BIN, ...args], {
      env: { ...routerEnv, NODE_EXTRA_CA_CERTS: undefined, ...env, ...extraEnv },
    });
  async function launch() {
    const started = bogie(["router", "--port", String(port), ...flags]);
    await started.waitForLine("Router ready", 60_000);
    return started;
  }
  const router = {
    /** The address at which the test's own process reaches the router. */
    url: `ws://127.0.0.1:${await machine.reach(webSocketPort)}`,
    endpoint: `tcp/127.0.0.1:${port}`,
    port,
    process: await launch(),
    /** Runs a `bogie` command on the router's machine, connected to this router. */
    bogie,
    async start() {
      router.process = await launch();
    },
    /** Kills the router as a power cut would, with no orderly goodbye to the other router. */
    async kill() {
      const pids = [...descendantsOf(router.process.pid), router.process.pid];
      for (const pid of pids) if (isRunning(pid)) process.kill(pid, "SIGKILL");
      await waitFor(() => !pids.some(isRunning));
    },
    reach: machine.reach,
  };
  return router;
}

export type LinkedRouter = Awaited<ReturnType<typeof startLinkedRouter>>;

/** Starts the simulator, control and the firmware on the router's machine, with default parameters. */
export async function startSimulatedRover(router: LinkedRouter, rosArgs: readonly string[] = []) {
  const sim = router.bogie(["run", "sim", "rover_sim"]);
  const control = router.bogie(["run", "drive", "drive_control_node", "--ros-args", ...rosArgs]);
  const addresses = parseReadyLine(await sim.waitForLine("ready", 60_000));
  if (!addresses) throw new Error(`The simulator gave no addresses:\n${sim.output}`);
  const firmware = router.bogie(
    ["run", "drive", "drive_firmware_node", "--ros-args", "-p", `can:=${addresses.can}`, ...rosArgs],
    { XDG_STATE_HOME: temporaryFolder() },
  );
  const port = await router.reach(Number(new URL(addresses.probe).port));
  const probe = new ProbeClient(connect(port, "127.0.0.1").setNoDelay());
  cleanUpLater(() => probe.close());
  const wheels = async () => (await probe.state()).wheels.map(({ rpm }) => Math.round(rpm) || 0);
  return { sim, control, firmware, probe, wheels };
}
