// The keys and the services that control a player. They are the same as rosbag2's.

import { readFileSync } from "node:fs";
import { emitKeypressEvents, type Key } from "node:readline";
import { ReadStream } from "node:tty";
import type { Player } from "@bogie/bag/player";
import { serviceFromDescription } from "@bogie/cdr";
import type { Message, Node } from "@bogie/core";
import { clamp } from "@bogie/geometry";
import { describeType, lookupIn, parseInterface } from "@bogie/idl";
import { findType } from "@bogie/msgs";
import type { Run } from "@bogie/service/command/run";

const RATE_STEP = 1.1;
const MIN_RATE = 1e-6;
const MAX_RATE = 1e6;

function togglePaused(player: Player): void {
  if (player.paused) player.resume();
  else player.pause();
}

export function servePlayer(node: Node, player: Player): void {
  const serve = (
    name: string,
    typeName: string,
    source: string,
    answer: (request: Message) => unknown,
  ): void => {
    const fullName = `rosbag2_interfaces/srv/${typeName}`;
    const lookup = lookupIn(parseInterface(fullName, source), (other) => findType(other)?.description.root);
    const type = serviceFromDescription(describeType(fullName, lookup));
    // Each response has one field at most.
    const [field] = type.Response.description.root.fields;
    node.createService(type, `~/${name}`, (request) => {
      const value = answer(request);
      return field ? { [field.name]: value } : {};
    });
  };
  serve("pause", "Pause", "---", () => player.pause());
  serve("resume", "Resume", "---", () => player.resume());
  serve("toggle_paused", "TogglePaused", "---", () => togglePaused(player));
  serve("is_paused", "IsPaused", "---\nbool paused", () => player.paused);
  serve("play_next", "PlayNext", "---\nbool success", () => player.playNext());
  serve("get_rate", "GetRate", "---\nfloat64 rate", () => player.rate);
  serve("set_rate", "SetRate", "float64 rate\n---\nbool success", ({ rate }) => {
    const isValid = typeof rate === "number" && rate > 0 && Number.isFinite(rate);
    if (isValid) player.setRate(rate);
    return isValid;
  });
  // Deferred, so that the response is sent first.
  serve("stop", "Stop", "---", () => setImmediate(() => player.stop()));
}

/** A background job is suspended if it reads the terminal. This can be detected only on Linux. */
function isInBackground(): boolean {
  try {
    // After the program's name in brackets come: state, parent, process group, session, terminal, foreground group.
    const fields = readFileSync("/proc/self/stat", "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    const [, , ownGroup, , , foregroundGroup] = fields;
    const hasTerminal = foregroundGroup !== "-1";
    return hasTerminal && ownGroup !== foregroundGroup;
  } catch {
    return false;
  }
}

export function listenToKeys(run: Run, player: Player): void {
  const { stdin } = run.host;
  if (!(stdin instanceof ReadStream) || isInBackground()) return;
  const onKey = (_: unknown, { name, ctrl }: Key): void => {
    // In raw mode the terminal does not turn Ctrl-C into a signal.
    if (ctrl && name === "c") process.kill(process.pid, "SIGINT");
    else if (name === "right") player.playNext();
    else if (name === "space") {
      togglePaused(player);
      run.warn(player.paused ? "Paused" : "Playing");
    } else if (name === "up" || name === "down") {
      const factor = name === "up" ? RATE_STEP : 1 / RATE_STEP;
      player.setRate(clamp(player.rate * factor, MIN_RATE, MAX_RATE));
      run.warn(`Rate ${player.rate.toPrecision(3)}`);
    }
  };
  emitKeypressEvents(stdin);
  stdin.setRawMode(true).on("keypress", onKey);
  run.defer(() => stdin.off("keypress", onKey).setRawMode(false).pause());
  run.warn("Space pauses, → then plays one message, and ↑ and ↓ change the rate.");
}
