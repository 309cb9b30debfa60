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

/** What was under way at a cut has arrived by then, and nothing that a delaying radio holds has. */
const UNDER_WAY_MS = 200;

const IS_NATIVE = process.env.BOGIE_TRANSPORT === "native";
/** How a Float32MultiArray of four begins. No row steers. */
const FOUR_SPEEDS = Buffer.from("00010000000000000000000004000000", "hex");

let operatorProgram: Promise<string> | undefined;

/** What to add to the simulator's times to get ours, from the quickest of several round trips. */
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

/** Every process of a rover and its base station, with default parameters. */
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
        // As a peer it would link to control directly, past the cable.
        IS_NATIVE ? { ...env({ url: cable.endpoint }), ZENOH_CONFIG_OVERRIDE: 'mode="client"' } : env(cable),
      ),
    operator: () => startProcess(process.execPath, [program], { env: env(base), stdin: "pipe" }),
  };

  const ros = await joinGraph(router);
  const node = ros.createNode("witness");
  const witness = createOperator(node);
  const heardAt = { input: 0, command: 0 };
  const hear = (what) => () => {
    heardAt[what] = now();
  };
  node.createSubscription(GamePadInput, "gamepad_input_drive", hear("input"));
  node.createChannelSubscription(InputCopy, INPUT_COPY_CHANNEL, hear("input"));
  // The witness would go on hearing commands that the cable holds back.
  cable.onDelivered = (bytes) => bytes.includes(FOUR_SPEEDS) && hear("command")();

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

    /** Resolves, once it is carried out, to the time of the operator's latest message. */
    async order(order) {
      const { operator } = rig;
      await operator.waitForLine(/^ready$/);
      const before = operator.lines.length;
      operator.stdin.write(`${JSON.stringify(order, (_, value) => (Number.isNaN(value) ? "NaN" : value))}\n`);
      const answer = await waitFor(() =>
        operator.lines.slice(before).find((line) => line.startsWith("done ")),
      );
      return Number(answer.slice(5));
    },
    /** Repeats `held` from now on, after one message of `once`. Undefined is silence. */
    hold(held, once = undefined) {
      rig.held = held;
      return rig.order({ via: rig.via, held, once });
    },

    /** Call it as the flow is cut. A message that was still under way counts from the cut. */
    async lastGood(what: keyof typeof heardAt) {
      const cutAt = now();
      await sleep(UNDER_WAY_MS);
      return Math.min(cutAt, heardAt[what]);
    },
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
