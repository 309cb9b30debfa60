// Giving a real chair back to its rider, by removing its remote sources.
import { type ApiVersion, LUCI_QOS, REMOTE_SOURCES, sourceService } from "@bogie/luci";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import { Empty } from "@bogie/msgs/std_srvs";
import type { NodeScope } from "@bogie/service";

const CALL_TIMEOUT_MS = 1000;
/** The chair does not confirm a drive mode, so it is sent several times. */
const MODE_REPEATS = 3;
const MODE_INTERVAL_MS = 50;

/** One attempt to give the chair back to its rider. It rejects if the chair may not have got the request. */
export type Release = () => Promise<void>;

export function createRelease({ ros, node, parameters }: NodeScope<{ readonly api: ApiVersion }>): Release {
  if (parameters.api === "2.0") {
    // This node cannot know which source a client has set, so it removes both.
    const clients = REMOTE_SOURCES.map((source) => node.createClient(Empty, sourceService("remove", source)));
    return async () => {
      await Promise.all(clients.map((client) => client.call({}, { timeoutMs: CALL_TIMEOUT_MS })));
    };
  }
  const modes = node.createPublisher(LuciDriveMode, "luci/drive_mode", LUCI_QOS);
  return async () => {
    for (let repeat = 0; repeat < MODE_REPEATS; repeat++) {
      const isSent = modes.publish({ mode: LuciDriveMode.USER });
      if (!isSent || modes.getSubscriptionCount() === 0) throw new Error(`nobody reads ${modes.name}`);
      await ros.steadyClock.sleep(MODE_INTERVAL_MS);
    }
  };
}
