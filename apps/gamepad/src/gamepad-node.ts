import type { Node } from "@bogie/core";
import { AT_REST, type PadState, toJoy } from "@bogie/gamepad";
import { Joy } from "@bogie/msgs/sensor_msgs";
import { createOperator } from "@bogie/operator";
import type { PadChoice } from "./choose.ts";
import { watchPad } from "./pad-source.ts";

/** Joins the pad to the node's topics, and returns the function that releases the pad. */
export function startGamepad(node: Node, choice: PadChoice, root = "/"): () => void {
  const operator = createOperator(node);
  const joy = node.createPublisher(Joy, "joy", 10);
  let joyIsLive = false;

  function publishJoy(state: PadState): void {
    joy.publish({ header: { stamp: node.now(), frame_id: "joy" }, ...toJoy(state) });
  }

  // Stock readers of `joy` hold its last message. The rover gets no such message, because neutral input arms it.
  function letGo(): void {
    if (joyIsLive) publishJoy(AT_REST);
    joyIsLive = false;
  }

  const stop = watchPad(
    choice,
    {
      onState(state) {
        operator.send(state);
        publishJoy(state);
        joyIsLive = true;
      },
      onStatus(status, detail) {
        if (status !== "live") letGo();
        if (status === "live") node.logger.info(`Reading ${detail}`);
        else if (status === "waiting") node.logger.info(`Found ${detail}. Move a stick to start`);
        else if (status === "silent") node.logger.error(`No reports from ${detail}. Is it out of range?`);
        else node.logger.warn(`No gamepad: ${detail}`);
      },
    },
    root,
  );

  return () => {
    stop();
    letGo();
    operator.destroy();
  };
}
