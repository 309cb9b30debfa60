import type { Node } from "@bogie/core";
import type { ChannelType } from "@bogie/core/channels";

/** All above telemetry, and none of them the input's own. */
const LANES = ["real_time", "interactive_low", "data_high"] as const;

export interface Spread<Record> {
  readonly gids: readonly string[];
  publish(record: Record): boolean;
  destroy(): void;
}

/**
 * Publishes on three priorities in turn. QUIC gives each priority a stream of its own, so a lost packet holds up
 * neither of the next two records. They may therefore arrive out of order.
 */
export function spreadOverLanes<Record>(node: Node, type: ChannelType<Record>, name: string): Spread<Record> {
  const lanes = LANES.map((priority) => node.createChannelPublisher(type, name, { priority, express: true }));
  let turn = 0;
  return {
    gids: lanes.map(({ gid }) => gid),
    publish: (record) => lanes[turn++ % lanes.length]?.publish(record) ?? false,
    destroy() {
      for (const lane of lanes) lane.destroy();
    },
  };
}
