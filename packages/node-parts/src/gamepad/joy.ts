import type { Node } from "@bogie/core";
import { AT_REST, type PadState, toJoy } from "@bogie/gamepad";
import { Joy } from "@bogie/msgs/sensor_msgs";
import type { PadChoice } from "./choose.ts";
import { watchPad } from "./pad-source.ts";

export interface JoyOptions {
  /** Holds /sys and /dev. */
  readonly root?: string;
  /** An axis within this is zero, and the rest of its travel is stretched. */
  readonly deadzone?: number;
  /** Gets only what the pad really said. */
  onState?(state: PadState): void;
}

/** Publishes the pad on `joy`, and returns the function that releases it. */
export function publishJoy(
  node: Node,
  choice: PadChoice,
  { root, deadzone = 0, onState }: JoyOptions,
): () => void {
  const joy = node.createPublisher(Joy, "joy", 10);
  let isLive = false;

  function publish(state: PadState): void {
    const { axes, buttons } = toJoy(state);
    const eased = axes.map(
      (axis) => (Math.sign(axis) * Math.max(0, Math.abs(axis) - deadzone)) / (1 - deadzone) || 0,
    );
    joy.publish({ header: { stamp: node.now(), frame_id: "joy" }, axes: eased, buttons });
  }

  // Stock readers of `joy` hold its last message. The rover gets no such message, because neutral input arms it.
  function letGo(): void {
    if (isLive) publish(AT_REST);
    isLive = false;
  }

  const stop = watchPad(
    choice,
    {
      onState(state) {
        onState?.(state);
        publish(state);
        isLive = true;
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
  };
}
