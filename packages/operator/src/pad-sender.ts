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
import { spreadOverLanes } from "./spread.ts";
import type { Watch } from "./watch.ts";

export const URGENT: PublisherOptions = { priority: "interactive_high", express: true };
/** Well within the half second that arming takes, so a control that has just started cannot miss it. */
const ANNOUNCE_MS = 250;
/** After this long without input, pings are meant for other operators. */
const ANSWER_FOR_MS = 2000;

const pressedButtons = (pad: Pad): string =>
  Object.entries(pad)
    .flatMap(([field, value]) => (value && field.endsWith("_button") ? field : []))
    .sort()
    .join();

export interface PadSender {
  send(pad: Pad): boolean;
  letGo(): void;
}

/** Publishes input, as a sender that announces itself and answers control's pings. */
export function openPadSender(node: Node, watch: Watch): PadSender {
  const pads = node.createPublisher(GamePadInput, "gamepad_input_drive", URGENT);
  const pongs = spreadOverLanes(node, Pong, PONG_CHANNEL);
  const copies = spreadOverLanes(node, InputCopy, INPUT_COPY_CHANNEL);
  let sequence = 0;
  let held = { buttons: "", since: 0, after: 0 };
  let sentAt = Number.NEGATIVE_INFINITY;
  let announcedAt = Number.NEGATIVE_INFINITY;

  function announce(ping: Pong["ping"]): void {
    if (pongs.publish({ sender: pads.gid, ping })) announcedAt = watch.now;
  }

  const pings = node.createChannelSubscription(Ping, PING_CHANNEL, ({ sentMs }, { publisherGid }) => {
    if (watch.now - sentAt < ANSWER_FOR_MS) announce({ from: publisherGid, sentMs });
  });
  watch.scope.onClose(() => {
    for (const endpoint of [pings, pongs, copies, pads]) endpoint.destroy();
  });

  function send(pad: Pad): boolean {
    sentAt = watch.now;
    if (sentAt - announcedAt >= ANNOUNCE_MS) announce(null);
    const input = GamePadInput.encode(pad);
    const isSent = pads.publishSerialized(input);
    sequence++;
    const buttons = pressedButtons(pad);
    if (buttons !== held.buttons) held = { buttons, since: sequence, after: held.since };
    copies.publish({ sender: pads.gid, sequence, after: held.after, input });
    return isSent;
  }

  return { send, letGo: () => void pongs.publish({ sender: pads.gid, ping: null, letsGo: true }) };
}
