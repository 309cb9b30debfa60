import type { Node } from "@bogie/core";
import { AT_REST, type PadState, toJoy } from "@bogie/gamepad";
import { Joy } from "@bogie/msgs/sensor_msgs";
import type { PadChoice } from "./choose.ts";
import { watchPad } from "./pad-source.ts";

export interface JoyOptions {
  /** An axis within this is zero, and the rest of its travel is stretched. */
  readonly deadzone?: number;
  /** Gets each state that the pad reports, but not the neutral one that is published when the pad is lost. */
  onState?(state: PadState): void;
}

function applyDeadzone(axis: number, deadzone: number): number {
  const beyond = Math.abs(axis) - deadzone;
  return beyond > 0 ? (Math.sign(axis) * beyond) / (1 - deadzone) : 0;
}

/** Publishes the pad on `joy`. Returns the function that closes the pad. */
export function publishJoy(node: Node, choice: PadChoice, { deadzone = 0, onState }: JoyOptions): () => void {
  const joy = node.createPublisher(Joy, "joy", 10);
  let isLive = false;

  function publish(state: PadState): void {
    const { axes, buttons } = toJoy(state);
    const shapedAxes = axes.map((axis) => applyDeadzone(axis, deadzone));
    joy.publish({ header: { stamp: node.now(), frame_id: "joy" }, axes: shapedAxes, buttons });
  }

  // Stock subscribers of `joy` act on its last message until the next, so a lost pad must end with a neutral one.
  // That is kept from `onState`, because the rover would take it for the operator's neutral input, which arms it.
  function publishNeutral(): void {
    if (isLive) publish(AT_REST);
    isLive = false;
  }

  const stop = watchPad(choice, {
    onState(state) {
      onState?.(state);
      publish(state);
      isLive = true;
    },
    onStatus(status, detail) {
      if (status !== "live") publishNeutral();
      if (status === "live") node.logger.info(`Reading ${detail}`);
      else if (status === "waiting") node.logger.info(`Found ${detail}. Move a stick to start`);
      else if (status === "silent") node.logger.error(`No reports from ${detail}. Is it out of range?`);
      else node.logger.warn(`No gamepad: ${detail}`);
    },
  });
  return () => {
    stop();
    publishNeutral();
  };
}
