// The topics that command the wheels. Their names and types are those of the original rover's firmware node.
import type { MessageInfo, Node, NodeInfo } from "@bogie/core";
import { Bool, Float32MultiArray } from "@bogie/msgs/std_msgs";
import type { Bus } from "./bus.ts";

const QUEUE_DEPTH = 10;
const SECOND_COMMANDER_WARNING_MS = 10_000;

/** Divided in two steps, because nanoseconds since 1970 do not fit a double. */
const sentMs = ({ sourceTimestamp }: MessageInfo): number => Number(sourceTimestamp / 1000n) / 1000;

export function subscribeToCommands(node: Node, bus: Bus): void {
  const { firmware } = bus;
  const nodeOf = (gid: string | undefined): NodeInfo | undefined =>
    gid ? node.graph.findEndpoint(gid)?.node : undefined;
  const nameOf = (gid: string | undefined): string | undefined => nodeOf(gid)?.fullName ?? gid;
  let nextWarningAt = 0;

  function onSpeeds({ data }: Float32MultiArray, info: MessageInfo): void {
    const now = node.steadyNowMs();
    const isAccepted = firmware.commandSpeeds(data, { sender: info.publisherGid, sentMs: sentMs(info) }, now);
    bus.step();
    if (isAccepted || now < nextWarningAt) return;
    nextWarningAt = now + SECOND_COMMANDER_WARNING_MS;
    node.logger.warn(
      `Ignoring a second commander, ${nameOf(info.publisherGid)}, while ${nameOf(firmware.commander)} sends speeds`,
    );
  }

  function onAngles({ data }: Float32MultiArray, info: MessageInfo): void {
    // The commander is the publisher of the speeds. Angles have another publisher, so the two are matched by node.
    const { commander } = firmware;
    const isFromCommander = commander !== undefined && nodeOf(commander) === nodeOf(info.publisherGid);
    const sender = isFromCommander ? commander : info.publisherGid;
    firmware.commandAngles(data, { sender, sentMs: sentMs(info) }, node.steadyNowMs());
    bus.step();
  }

  function onAcknowledge({ data }: Bool): void {
    if (!data) return;
    firmware.acknowledgeFaults();
    bus.step();
  }

  node.createSubscription(Float32MultiArray, "drive_speed_input", onSpeeds, QUEUE_DEPTH);
  node.createSubscription(Float32MultiArray, "drive_steering_input", onAngles, QUEUE_DEPTH);
  node.createSubscription(Bool, "acknowledge_faults", onAcknowledge, QUEUE_DEPTH);
}
