// The processes that the fault tests run. The radio and the cable are TCP proxies that a fault can impair. The
// witness is a node that only the tests use, to watch the rover's status.
//
// operator ── base router ══ radio ══ rover router ─┬─ control
//                                                   ├─ cable ── firmware ── simulator
//                                                   └─ witness (this process)
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Bool } from "@bogie/msgs/std_msgs";
import { createOperator } from "@bogie/operator";
import { INPUT_COPY_CHANNEL, InputCopy } from "@bogie/rover/control-status";
import { ProbeClient, parseReadyLine } from "@bogie/sim/rover";
import { bundle } from "../support/bundle.ts";
import { cleanUpLater, temporaryFolder } from "../support/cleanup.ts";
import { joinGraph } from "../support/context.ts";
import { startBogie, startProcess } from "../support/process.ts";
import { startProxy } from "../support/proxy.ts";
import { startRouter } from "../support/router.ts";
import { waitFor } from "../support/wait.ts";
import { now } from "./clock.ts";

/** Long enough for messages in flight at a cut to arrive, and shorter than the 400 ms of the radio delay fault. */
const IN_FLIGHT_MS = 200;

const IS_NATIVE = process.env.BOGIE_TRANSPORT === "native";
/** The first bytes of an encoded Float32MultiArray of length four. No fault steers, so these are wheel speeds. */
const FOUR_SPEEDS = Buffer.from("00010000000000000000000004000000", "hex");

let operatorProgram: Promise<string> | undefined;

/** The offset that converts the simulator's times to the rig's clock, taken from the quickest of 50 round trips. */
async function simulatorOffset(probe) {
  let best = { tripMs: Number.POSITIVE_INFINITY, offsetMs: 0 };
  for (let trip = 0; trip < 50; trip++) {
    const askedAt = now();
    const { timeMs } = await probe.state();
    const tripMs = now() - askedAt;
    if (tripMs < best.tripMs) best = { tripMs, offsetMs: askedAt + tripMs / 2 - timeMs };
  }
  return best.offsetMs;
}

/** Starts every process of a simulated rover and its base station, with default parameters. */
export async function startRig() {
  operatorProgram ??= bundle(new URL("operator.fixture.ts", import.meta.url));
  const program = await operatorProgram;
  const sim = startBogie(["run", "sim", "rover_sim"]);
  const router = await startRouter();
  const radio = await startProxy(router.port);
  const cable = await startProxy(IS_NATIVE ? router.port : router.webSocketPort);
  const base = await startRouter({ connect: [radio.endpoint] });
  const addresses = parseReadyLine(await sim.waitForLine("ready"));
  const probe = new ProbeClient(connect(Number(new URL(addresses.probe).port), "127.0.0.1").setNoDelay());
  cleanUpLater(() => probe.close());

  const home = temporaryFolder();
  const env = ({ url }) => ({
    BOGIE_ROUTER: url,
    ROS_DOMAIN_ID: "0",
    XDG_STATE_HOME: home,
    NODE_EXTRA_CA_CERTS: undefined,
  });
  const started = [];
  const starters = {
    control: () => startBogie(["run", "drive", "drive_control_node"], env(router)),
    firmware: () =>
      startBogie(
        ["run", "drive", "drive_firmware_node", "--ros-args", "-p", `can:=${addresses.can}`],
        // As a Zenoh peer the firmware would connect to control directly and bypass the cable, so make it a client.
        IS_NATIVE ? { ...env({ url: cable.endpoint }), ZENOH_CONFIG_OVERRIDE: 'mode="client"' } : env(cable),
      ),
    operator: () => startProcess(process.execPath, [program], { env: env(base), stdin: "pipe" }),
  };

  const ros = await joinGraph(router);
  const node = ros.createNode("witness");
  const witness = createOperator(node);
  const heardAt = { input: 0, command: 0 };
  const noteInput = () => {
    heardAt.input = now();
  };
  node.createSubscription(GamePadInput, "gamepad_input_drive", noteInput);
  node.createChannelSubscription(InputCopy, INPUT_COPY_CHANNEL, noteInput);
  // Commands are observed at the cable. A subscription here would still receive those that the cable holds back.
  cable.onDelivered = (bytes) => {
    if (bytes.includes(FOUR_SPEEDS)) heardAt.command = now();
  };

  const rig = {
    router,
    base,
    radio,
    cable,
    probe,
    node,
    witness,
    heardAt,
    stops: node.createPublisher(Bool, "emergency_stop"),
    simulatorOffsetMs: await simulatorOffset(probe),
    /** How the operator sends (`operator`, `stock` or `speeds`), and what it repeats at 20 Hz. */
    via: "operator",
    held: undefined,

    start(name: keyof typeof starters) {
      rig[name] = starters[name]();
      started.push({ name, process: rig[name], read: 0 });
    },
    atBase: (args) => startBogie(args, env(base)),

    /** Sends an order to the operator's process and waits for it. Returns the time of the operator's latest message. */
    async order(order) {
      const { operator } = rig;
      await operator.waitForLine(/^ready$/);
      const before = operator.lines.length;
      operator.stdin.write(`${JSON.stringify(order, (_, value) => (Number.isNaN(value) ? "NaN" : value))}\n`);
      const answer = await waitFor(() =>
        operator.lines.slice(before).find((line) => line.startsWith("done ")),
      );
      return Number(answer.slice("done ".length));
    },
    /** Has the operator send `once`, if given, and then repeat `held`. If `held` is undefined it repeats nothing. */
    hold(held, once = undefined) {
      rig.held = held;
      return rig.order({ via: rig.via, held, once });
    },

    /** The time of the last message that got through, or of the cut if that is earlier. Call it right after the cut. */
    async lastGood(what: keyof typeof heardAt) {
      const cutAt = now();
      await sleep(IN_FLIGHT_MS);
      return Math.min(cutAt, heardAt[what]);
    },
    /** The wheels' speeds in whole rpm. `|| 0` turns -0 into 0. */
    wheels: async () => (await probe.state()).wheels.map(({ rpm }) => Math.round(rpm) || 0),
    /** Waits for a status that passes `test`, and returns it. */
    shows: (test, timeoutMs = undefined) =>
      waitFor(() => test(witness.status) && witness.status, {
        timeoutMs,
        what: () => `${test}; the status is ${JSON.stringify(witness.status)}`,
      }),
    /** What the processes have printed since the last call. */
    takeLog: () =>
      started.flatMap((entry) => {
        const lines = entry.process.lines.slice(entry.read);
        entry.read += lines.length;
        return lines.filter((line) => !line.startsWith("done ")).map((line) => `${entry.name}: ${line}`);
      }),

    async close() {
      await Promise.all([ros.shutdown(), ...started.map(({ process }) => process.stop())]);
      await Promise.all([sim.stop(), router.stop(), base.stop()]);
    },
  };
  for (const name of Object.keys(starters)) rig.start(name);
  await rig.shows(({ control, firmware }) => control && firmware, 60_000);
  return rig;
}
