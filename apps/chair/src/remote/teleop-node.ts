import { QoS } from "@bogie/core";
import type { Stick } from "@bogie/luci";
import { ScalingStatus, STATUS_CHANNELS } from "@bogie/luci/scaling";
import { KeyboardStick, STICK_KEY_HELP } from "@bogie/luci/teleop";
import {
  type DefinedNode,
  defineNode,
  type Main,
  type NodeScope,
  type ParameterValues,
  UsageError,
} from "@bogie/service";
import { hasTerminal, Terminal, takeTerminal, wrap } from "@bogie/service/terminal";
import { printableLine } from "@bogie/util/printable";
import { CHAIR_NODE_NAMES, refuseParameterMistakes } from "../parameters.ts";
import { REMOTE_PARAMETERS } from "./parameters.ts";
import { RemoteStick, STICK_PERIOD_MS } from "./remote-stick.ts";

const TEXT_COLUMNS = 78;
const KEY_HELP = [...STICK_KEY_HELP, "Enter selects the source again, after the chair has been handed back."];

const PARAMETERS = {
  ...REMOTE_PARAMETERS,
  deflection: {
    default: 50,
    type: "integer",
    min: 10,
    max: 100,
    description: "How far a key pushes the stick at first",
  },
} as const;

function start(scope: NodeScope<ParameterValues<typeof PARAMETERS>>): void {
  refuseParameterMistakes(scope, PARAMETERS);
  const { node, parameters, signal, onShutdown, stop } = scope;
  if (!hasTerminal())
    throw new UsageError(
      "it reads keys, and so needs a terminal. A program can drive through luci_cmd_vel_node.",
    );

  let remoteStatus = "";
  const remote = new RemoteStick(scope, (latest) => {
    remoteStatus = latest;
  });
  let scalingStatus: ScalingStatus | undefined;
  const onScalingStatus = (latest: ScalingStatus): void => {
    scalingStatus = latest;
  };
  const channel = STATUS_CHANNELS[parameters.chair];
  node.createChannelSubscription(ScalingStatus, channel, onScalingStatus, QoS.latched);

  const keyboard = new KeyboardStick(parameters.deflection);
  const restoreTerminal = takeTerminal();
  const terminal = new Terminal((key) => {
    keyboard.press(key, node.steadyNowMs());
    if (key === "return" || key === "enter") remote.select();
  });
  onShutdown(() => {
    terminal.close();
    // This sends the zero at once. The terminal is restored without waiting for the source to be removed.
    const closed = remote.close();
    restoreTerminal();
    return closed;
  });

  function draw(stick: Stick): void {
    terminal.draw([
      `LUCI keyboard teleop. ${printableLine(remoteStatus)}`,
      "",
      `  Stick   ${stick.forward_back} forward, ${stick.left_right} right. A key gives ${keyboard.deflection}`,
      `  Source  ${printableLine(scalingStatus?.source ?? "unknown")}`,
      "",
      ...KEY_HELP.map((line) => `  ${line}`),
      "",
      ...wrap(printableLine(scalingStatus?.explanation ?? ""), TEXT_COLUMNS),
    ]);
  }

  node.createWallTimer(STICK_PERIOD_MS, () => {
    if (signal.aborted) return;
    if (terminal.quit) {
      stop();
      return;
    }
    const stick = keyboard.stick(node.steadyNowMs());
    remote.send(stick);
    draw(stick);
  });
}

export const teleopNode: DefinedNode = defineNode({
  name: "luci_teleop_node",
  description: "Drives the chair from the keyboard, as a remote joystick. It needs a terminal.",
  parameters: PARAMETERS,
  parameterMistakes: "report",
  otherNodes: CHAIR_NODE_NAMES,
  start,
});

export const main: Main = teleopNode.main;
