import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { type LinkStatus, openByteLink } from "@bogie/devices";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { originOf } from "@bogie/node-parts/origin";
import { Aim, Board } from "@bogie/rover/pantilt";
import { type NodeScope, signalReady, UsageError } from "@bogie/service";
import { boardReport, gpsReport } from "./diagnostics.ts";
import type { PantiltParameters } from "./parameters.ts";
import { createTopics, FIX_REPEAT_MS } from "./topics.ts";

/** One period of a servo's pulses. Moves that came faster would have no effect. */
const MOVE_PERIOD_MS = 20;
/** How often the board sends a reading. */
const BOARD_PERIOD_MS = 10;
/** The kernel buffers 0.4 s of the board's readings, so a pause of this length loses none. */
const MAX_READ_PAUSE_MS = 100;
const WARNING_PERIOD_MS = 5000;

/** Waking for each reading would cost more CPU than all the rest, so they are read in batches, as often as published. */
function readPauseMs(telemetryRate: number): number {
  const periodMs = 1000 / telemetryRate;
  return periodMs > BOARD_PERIOD_MS ? Math.min(periodMs, MAX_READ_PAUSE_MS) : 0;
}

/** Connects the board to the node's topics. */
export function startPantilt({ node, parameters, onShutdown }: NodeScope<PantiltParameters>): void {
  const { port } = parameters;
  if (port === "") {
    throw new UsageError(
      "give the board's address: --ros-args -p port:=/dev/ttyACM1, or port:=tcp://HOST:PORT.",
    );
  }
  const aim = new Aim(parameters);
  const board = new Board(parameters.protocol);
  const topics = createTopics(node, board, parameters);
  const diagnostics = new DiagnosticUpdater(node, { hardwareId: port });

  function onData(bytes: Uint8Array): void {
    const badBefore = board.badMessages;
    const protocolBefore = board.protocol;
    const now = node.steadyNowMs();
    topics.publish(board.push(bytes, now), now);
    if (board.protocol !== protocolBefore)
      node.logger.info(`The board speaks the ${board.protocol} protocol`);
    if (board.badMessages > badBefore) {
      const unit = board.protocol === "2026" ? "frame" : "line";
      node.logger.warn(`Skipped a bad ${unit} from the board (${board.badMessages} so far)`, {
        throttleMs: WARNING_PERIOD_MS,
      });
    }
  }

  function onStatus(status: LinkStatus): void {
    board.reset();
    if (status.connected) {
      node.logger.info(`The pan-tilt board is open at ${port}`);
      signalReady();
    } else {
      node.logger.error(`No pan-tilt board at ${port} (${status.reason}). Trying again`);
    }
  }

  const link = openByteLink(port, { onData, onStatus, readPauseMs: readPauseMs(parameters.telemetry_rate) });
  diagnostics.add("Board", () => boardReport(link, board, aim, node.steadyNowMs()));
  diagnostics.add("GPS", () => gpsReport(board, node.steadyNowMs()));
  const fixTimer = node.createWallTimer(FIX_REPEAT_MS, () => topics.reportNoFix(node.steadyNowMs()));

  const moveAlarm = node.createAlarm(sendMove);
  let isMoving = false;

  function sendMove(): void {
    const now = node.steadyNowMs();
    const move = aim.step(now / 1000);
    // A move that cannot be sent is forgotten: made later, it would surprise the operator.
    if (move) board.move(move, (bytes) => link.write(bytes));
    if (move && !board.protocol && link.status.connected) {
      node.logger.warn(
        "Not moving: the board has not shown its protocol. To name it, set protocol:=2025 or 2026",
        { throttleMs: WARNING_PERIOD_MS },
      );
    }
    isMoving = aim.moving;
    if (isMoving) moveAlarm.set(now + MOVE_PERIOD_MS);
  }

  const input = node.createSubscription(GamePadInput, "gamepad_input_drive", (pad, info) => {
    aim.input(pad, originOf(info), node.steadyNowMs() / 1000);
    // While the mount moves, the alarm sets the pace.
    if (!isMoving) sendMove();
  });

  onShutdown(() => {
    input.destroy();
    moveAlarm.destroy();
    fixTimer.destroy();
    return link.close();
  });
}
