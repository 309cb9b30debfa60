import type { Node } from "@bogie/core";
import type { ChannelType } from "@bogie/core/channels";

/** All are above the priority of telemetry, and none is that of the gamepad's topic. */
const PRIORITIES = ["real_time", "interactive_low", "data_high"] as const;

export interface RoundRobinPublisher<Record> {
  /** One for each priority. */
  readonly gids: readonly string[];
  publish(record: Record): boolean;
  destroy(): void;
}

/**
 * Publishes on three priorities in turn. QUIC gives each priority a stream of its own, so a lost packet holds up
 * neither of the next two records. They may therefore arrive out of order.
 */
export function createRoundRobinPublisher<Record>(
  node: Node,
  type: ChannelType<Record>,
  name: string,
): RoundRobinPublisher<Record> {
  const publishers = PRIORITIES.map((priority) =>
    node.createChannelPublisher(type, name, { priority, express: true }),
  );
  let next = 0;
  return {
    gids: publishers.map(({ gid }) => gid),
    publish(record) {
      const publisher = publishers[next];
      next = (next + 1) % publishers.length;
      return publisher?.publish(record) ?? false;
    },
    destroy() {
      for (const publisher of publishers) publisher.destroy();
    },
  };
}
