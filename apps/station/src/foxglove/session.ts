import { formatDefinitions } from "@bogie/bag/definitions";
import type { MessageType, Node } from "@bogie/core";
import type { FoxgloveServer, IWebSocket } from "@foxglove/ws-protocol";

/** One client's connection to the bridge. */
export interface Session {
  readonly node: Node;
  readonly server: FoxgloveServer;
  readonly connection: IWebSocket;
  sendMessage(channel: number, time: bigint, payload: Uint8Array): void;
  /** Shows the error in the client's list of problems. */
  reportError(error: unknown): void;
}

export const bytesOf = (data: ArrayBuffer | ArrayBufferView): Uint8Array =>
  ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);

export function schemaOf({
  name,
  description,
}: MessageType): Record<"encoding" | "schemaName" | "schemaEncoding" | "schema", string> {
  return {
    encoding: "cdr",
    schemaName: name,
    schemaEncoding: "ros2msg",
    schema: formatDefinitions(description),
  };
}
