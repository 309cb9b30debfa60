import type { Node, PublisherOptions } from "@bogie/core";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import type { Pad } from "@bogie/rover";
import {
  INPUT_COPY_CHANNEL,
  InputCopy,
  PING_CHANNEL,
  Ping,
  PONG_CHANNEL,
  Pong,
} from "@bogie/rover/control-status";
import { createRoundRobinPublisher } from "./round-robin-publisher.ts";
import type { Watch } from "./watch.ts";

export const URGENT: PublisherOptions = { priority: "interactive_high", express: true };
/** Shorter than the half second that arming takes, so a control node that has just started gets one in time. */
const ANNOUNCE_PERIOD_MS = 250;
/** An operator that has sent no input for this long is idle, and stops answering pings. */
const ANSWER_PINGS_FOR_MS = 2000;

/** The names of the pressed buttons, as a string that can be compared. */
const pressedButtons = (pad: Pad): string =>
  Object.entries(pad)
    .filter(([field, value]) => value && field.endsWith("_button"))
    .map(([field]) => field)
    .sort()
    .join();

export interface PadSender {
  send(pad: Pad): boolean;
  letGo(): void;
}

/** Publishes the pad's state and a redundant copy of it, announces its publisher to control, and answers pings. */
export function openPadSender(node: Node, watch: Watch): PadSender {
  const pads = node.createPublisher(GamePadInput, "gamepad_input_drive", URGENT);
  const pongs = createRoundRobinPublisher(node, Pong, PONG_CHANNEL);
  const copies = createRoundRobinPublisher(node, InputCopy, INPUT_COPY_CHANNEL);
  let sequence = 0;
  let buttons = "";
  // The sequence numbers at which the present and the previous set of buttons were first sent. A copy names the
  // second, so that control does not skip a short press by acting on a copy that overtook it.
  let buttonsSince = 0;
  let previousButtonsSince = 0;
  let sentAt = Number.NEGATIVE_INFINITY;
  let announcedAt = Number.NEGATIVE_INFINITY;

  /** Every pong announces the pad's publisher. With `ping` null, that is all it does. */
  function publishPong(ping: Pong["ping"]): void {
    const isSent = pongs.publish({ sender: pads.gid, ping });
    if (isSent) announcedAt = watch.now;
  }

  const pings = node.createChannelSubscription(Ping, PING_CHANNEL, ({ sentMs }, { publisherGid }) => {
    if (watch.now - sentAt < ANSWER_PINGS_FOR_MS) publishPong({ from: publisherGid, sentMs });
  });
  watch.scope.onClose(() => {
    for (const endpoint of [pings, pongs, copies, pads]) endpoint.destroy();
  });

  function send(pad: Pad): boolean {
    sentAt = watch.now;
    if (sentAt - announcedAt >= ANNOUNCE_PERIOD_MS) publishPong(null);
    const input = GamePadInput.encode(pad);
    const isSent = pads.publishSerialized(input);
    sequence++;
    const pressed = pressedButtons(pad);
    if (pressed !== buttons) {
      buttons = pressed;
      previousButtonsSince = buttonsSince;
      buttonsSince = sequence;
    }
    copies.publish({ sender: pads.gid, sequence, after: previousButtonsSince, input });
    return isSent;
  }

  function letGo(): void {
    pongs.publish({ sender: pads.gid, ping: null, letsGo: true });
  }

  return { send, letGo };
}
