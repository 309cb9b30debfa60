import { setTimeout as sleep } from "node:timers/promises";
import type { Node } from "@bogie/core";
import { type ApiVersion, LUCI_QOS, REMOTE_SOURCES, sourceService } from "@bogie/luci";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import { Empty } from "@bogie/msgs/std_srvs";

const CALL_TIMEOUT_MS = 1000;
/** Nothing confirms a drive mode, so it is sent several times. */
const MODE_REPEATS = 3;
const MODE_GAP_MS = 50;

/** One try at giving the chair back to its rider. It rejects if the chair cannot have heard. */
export type Release = () => Promise<void>;

export function createRelease(node: Node, api: ApiVersion): Release {
  if (api === "2.0") {
    // Both, as which of them a client has set cannot be known.
    const clients = REMOTE_SOURCES.map((source) => node.createClient(Empty, sourceService("remove", source)));
    return async () => {
      await Promise.all(clients.map((client) => client.call({}, { timeoutMs: CALL_TIMEOUT_MS })));
    };
  }
  const modes = node.createPublisher(LuciDriveMode, "luci/drive_mode", LUCI_QOS);
  return async () => {
    for (let repeat = 0; repeat < MODE_REPEATS; repeat++) {
      if (!modes.publish({ mode: LuciDriveMode.USER }) || modes.getSubscriptionCount() === 0) {
        throw new Error(`nobody reads ${modes.name}`);
      }
      await sleep(MODE_GAP_MS);
    }
  };
}
