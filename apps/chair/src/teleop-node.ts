import { setTimeout as sleep } from "node:timers/promises";
import { type Context, type Node, QoS } from "@bogie/core";
import { ScalingStatus, STATUS_CHANNELS } from "@bogie/luci/scaling";
import { KeyboardStick, STICK_KEY_HELP } from "@bogie/luci/teleop";
import { type Main, UsageError } from "@bogie/service";
import { nodeApp, type Running, steadyMs } from "@bogie/service/node-app";
import { hasTerminal, Terminal, takeTerminal, wrap } from "@bogie/service/terminal";
import { printableLine } from "@bogie/util/printable";
import { declareNumbers } from "./app.ts";
import { declareRemoteOptions, RemoteStick, STICK_PERIOD_MS } from "./remote-stick.ts";

export function start(ros: Context, node: Node): Running {
  const options = declareRemoteOptions(node);
  const deflection = node.declareParameter("deflection", 50, {
    description: "How far a key pushes the stick at first",
    type: "integer",
    readOnly: true,
    range: { from: 10, to: 100 },
  }).value;
  declareNumbers(ros, node, {});
  if (!hasTerminal())
    throw new UsageError(
      "it reads keys, and so needs a terminal. A program can drive through luci_cmd_vel_node.",
    );

  let news = "";
  let status: ScalingStatus | undefined;
  const remote = new RemoteStick(node, options, (latest) => {
    news = latest;
  });
  const onStatus = (latest: ScalingStatus): void => {
    status = latest;
  };
  const channel = STATUS_CHANNELS[options.isReal ? "real" : "stand_in"];
  node.createChannelSubscription(ScalingStatus, channel, onStatus, QoS.latched);
  const keyboard = new KeyboardStick(deflection);
  const giveBack = takeTerminal();
  const terminal = new Terminal((key) => {
    keyboard.press(key, steadyMs(ros));
    if (key === "return" || key === "enter") remote.select();
  });

  return {
    async run(signal) {
      const timer = node.createWallTimer(STICK_PERIOD_MS, () => {
        const stick = keyboard.stick(steadyMs(ros));
        remote.send(stick);
        if (signal.aborted) return;
        terminal.draw([
          `LUCI keyboard teleop. ${printableLine(news)}`,
          "",
          `  Stick   ${stick.forward_back} forward, ${stick.left_right} right. A key gives ${keyboard.deflection}`,
          `  Source  ${printableLine(status?.source ?? "unknown")}`,
          "",
          ...[...STICK_KEY_HELP, "Enter selects the source again, after the chair has been handed back."].map(
            (line) => `  ${line}`,
          ),
          "",
          ...wrap(printableLine(status?.explanation ?? ""), 78),
        ]);
      });
      while (!terminal.quit) await sleep(STICK_PERIOD_MS, undefined, { signal });
      timer.cancel();
    },
    stop() {
      terminal.close();
      const closed = remote.close();
      giveBack();
      return closed;
    },
  };
}

export const main: Main = nodeApp("luci_teleop_node", start);
