import type { Node } from "@bogie/core";
import { type ApiVersion, InputSource, LUCI_QOS, type RemoteSource, sourceService } from "@bogie/luci";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import { Empty } from "@bogie/msgs/std_srvs";

const CALL_TIMEOUT_MS = 1000;

/** Sets and removes one remote source. Each call is one attempt, and rejects if the chair may not have got it. */
export interface SourceSwitch {
  /** The service or topic that sets the source. */
  readonly name: string;
  /** Whether the chair is there to receive a call. */
  isReady(): boolean;
  set(): Promise<unknown>;
  remove(): Promise<unknown>;
}

/** With LUCI's 1.4 messages, a drive mode on a topic selects the source. */
function createDriveModeSwitch(node: Node, source: RemoteSource): SourceSwitch {
  const modes = node.createPublisher(LuciDriveMode, "luci/drive_mode", LUCI_QOS);
  const remoteMode = source === InputSource.AutonomousRemote ? LuciDriveMode.AUTO : LuciDriveMode.ENGAGED;
  const isReady = (): boolean => modes.getSubscriptionCount() > 0;
  const publishMode = async (mode: number): Promise<void> => {
    const isSent = modes.publish({ mode });
    if (!isSent || !isReady()) throw new Error(`nobody reads ${modes.name}`);
  };
  return {
    name: modes.name,
    isReady,
    set: () => publishMode(remoteMode),
    remove: () => publishMode(LuciDriveMode.USER),
  };
}

/** With LUCI's 2.0 messages, each source has one service that sets it and one that removes it. */
function createServiceSwitch(node: Node, source: RemoteSource): SourceSwitch {
  const setClient = node.createClient(Empty, sourceService("set", source));
  const removeClient = node.createClient(Empty, sourceService("remove", source));
  return {
    name: setClient.name,
    isReady: () => setClient.serviceIsReady(),
    set: () => setClient.call({}, { timeoutMs: CALL_TIMEOUT_MS }),
    remove: () => removeClient.call({}, { timeoutMs: CALL_TIMEOUT_MS }),
  };
}

export function createSourceSwitch(node: Node, api: ApiVersion, source: RemoteSource): SourceSwitch {
  return api === "1.4" ? createDriveModeSwitch(node, source) : createServiceSwitch(node, source);
}
