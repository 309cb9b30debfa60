import type { Node } from "@bogie/core";
import { openByteLink } from "@bogie/links";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { Aim, encodeMove, TelemetryDecoder } from "@bogie/pantilt";
import { declareParameters } from "./parameters.ts";

/** One period of a servo's pulses. */
const MOVE_PERIOD_MS = 20;
const BOARD_PERIOD_MS = 10;
/** Waking for each of the board's lines would cost more than all the rest. A terminal device buffers 0.4 s of them. */
const MAX_READ_PAUSE_MS = 100;
const BAD_LINE_WARNING_MS = 5000;

/** Joins the board to the node's topics, and returns the function that releases the board. */
export function startPantilt(node: Node): () => Promise<void> {
  const { port, telemetry_rate, ...aimParameters } = declareParameters(node);
  const imuTopic = node.createPublisher(Float32MultiArray, "roverIMUData", 10);
  const gpsTopic = node.createPublisher(Float32MultiArray, "roverGPSData", 10);
  const aim = new Aim(aimParameters);
  const decoder = new TelemetryDecoder();
  const periodMs = 1000 / telemetry_rate;
  let publishAt = 0;
  let moveTimer: NodeJS.Timeout | undefined;

  // Only a line's arrival publishes, so a silent board gives silent topics.
  function onData(bytes: Uint8Array): void {
    const badBefore = decoder.badLines;
    const reading = decoder.push(bytes);
    if (decoder.badLines > badBefore) {
      node.logger.warn(`Skipped a bad line from the board (${decoder.badLines} so far)`, {
        throttleMs: BAD_LINE_WARNING_MS,
      });
    }
    const now = performance.now();
    if (!reading || now < publishAt) return;
    // Keeps the beat through a line's lateness, without ever catching up in a burst.
    publishAt = Math.max(publishAt + periodMs, now + periodMs / 2);
    imuTopic.publish({ data: reading.imu });
    gpsTopic.publish({ data: reading.gps });
  }

  const link = openByteLink(port, {
    onData,
    readPauseMs: periodMs > BOARD_PERIOD_MS ? Math.min(periodMs, MAX_READ_PAUSE_MS) : 0,
    onStatus(status) {
      decoder.reset();
      if (status.connected) node.logger.info(`The pan-tilt board is open at ${port}`);
      else node.logger.error(`No pan-tilt board at ${port} (${status.reason}). Trying again`);
    },
  });

  // A move that the link refuses is forgotten: made later, it would surprise the operator.
  function move(): void {
    const due = aim.step(performance.now() / 1000);
    if (due) link.write(encodeMove(due));
    moveTimer = aim.moving ? setTimeout(move, MOVE_PERIOD_MS) : undefined;
  }

  const input = node.createSubscription(GamePadInput, "gamepad_input_drive", (pad) => {
    aim.input(pad, performance.now() / 1000);
    if (!moveTimer) move();
  });

  return () => {
    input.destroy();
    clearTimeout(moveTimer);
    return link.close();
  };
}
