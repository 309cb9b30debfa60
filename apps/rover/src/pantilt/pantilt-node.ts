import type { Node } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { openByteLink } from "@bogie/devices";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { originOf } from "@bogie/node-parts/origin";
import { signalReady } from "@bogie/process/ready";
import { Aim, Board } from "@bogie/rover/pantilt";
import { boardReport, gpsReport } from "./diagnostics.ts";
import { declareParameters } from "./parameters.ts";
import { createTopics, FIX_REMINDER_MS } from "./topics.ts";

/** One period of a servo's pulses. */
const MOVE_PERIOD_MS = 20;
const BOARD_PERIOD_MS = 10;
/** Waking for each of the board's lines would cost more than all the rest. A terminal device buffers 0.4 s of them. */
const MAX_READ_PAUSE_MS = 100;
const WARNING_PERIOD_MS = 5000;

/** Joins the board to the node's topics, and returns the function that releases the board. */
export function startPantilt(node: Node): () => Promise<void> {
  const parameters = declareParameters(node);
  const { port } = parameters;
  const aim = new Aim(parameters);
  const board = new Board(parameters.protocol);
  const topics = createTopics(node, board, parameters);
  const diagnostics = new DiagnosticUpdater(node, { hardwareId: port });
  const periodMs = 1000 / parameters.telemetry_rate;
  let moveTimer: NodeJS.Timeout | undefined;

  function onData(bytes: Uint8Array): void {
    const { badMessages, protocol } = board;
    const now = performance.now();
    topics.publish(board.push(bytes, now), now);
    if (board.protocol !== protocol) node.logger.info(`The board speaks the ${board.protocol} protocol`);
    if (board.badMessages > badMessages) {
      const unit = board.protocol === "2026" ? "frame" : "line";
      node.logger.warn(`Skipped a bad ${unit} from the board (${board.badMessages} so far)`, {
        throttleMs: WARNING_PERIOD_MS,
      });
    }
  }

  const link = openByteLink(port, {
    onData,
    readPauseMs: periodMs > BOARD_PERIOD_MS ? Math.min(periodMs, MAX_READ_PAUSE_MS) : 0,
    onStatus(status) {
      board.reset();
      if (status.connected) node.logger.info(`The pan-tilt board is open at ${port}`);
      else node.logger.error(`No pan-tilt board at ${port} (${status.reason}). Trying again`);
      if (status.connected) signalReady();
    },
  });
  diagnostics.add("Board", () => boardReport(link, board, aim, performance.now()));
  diagnostics.add("GPS", () => gpsReport(board, performance.now()));
  const fixTimer = setInterval(() => topics.reportNoFix(performance.now()), FIX_REMINDER_MS);

  // A move that cannot be sent is forgotten: made later, it would surprise the operator.
  function move(): void {
    const due = aim.step(performance.now() / 1000);
    if (due) board.move(due, (bytes) => link.write(bytes));
    if (due && !board.protocol && link.status.connected) {
      node.logger.warn(
        "Not moving: the board has not shown its protocol. To name it, set protocol:=2025 or 2026",
        {
          throttleMs: WARNING_PERIOD_MS,
        },
      );
    }
    moveTimer = aim.moving ? setTimeout(move, MOVE_PERIOD_MS) : undefined;
  }

  const input = node.createSubscription(GamePadInput, "gamepad_input_drive", (pad, info) => {
    const origin = originOf(info);
    aim.input(pad, origin, performance.now() / 1000);
    if (!moveTimer) move();
  });

  return () => {
    input.destroy();
    clearTimeout(moveTimer);
    clearInterval(fixTimer);
    return link.close();
  };
}
