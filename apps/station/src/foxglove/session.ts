import { formatDefinitions } from "@bogie/bag/definitions";
import type { EndpointInfo, EndpointKind, Graph, MessageType, Node } from "@bogie/core";
import type { FoxgloveServer, IWebSocket } from "@foxglove/ws-protocol";

export interface Session {
  readonly node: Node;
  readonly server: FoxgloveServer;
  readonly connection: IWebSocket;
  sendMessage(channel: number, time: bigint, payload: Uint8Array): void;
  /** Shows in the app's list of problems. */
  complain(error: unknown): void;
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

/** A burst of changes, as when a node starts, is taken as one. */
const SETTLE_MS = 100;

/** Keeps one offer for each name and type that `graph` has an endpoint of `kind` for. `offer` gives its undoing. */
export function mirror(
  { node, complain }: Session,
  graph: Graph,
  kind: EndpointKind,
  offer: (endpoint: EndpointInfo) => Promise<() => void>,
): void {
  const offers = new Map<string, Promise<(() => void) | undefined>>();
  const update = (): void => {
    timer.cancel();
    const present = new Map(
      graph
        .getEndpoints({ kind })
        .map((endpoint) => [`${endpoint.name} ${endpoint.typeName} ${endpoint.typeHash}`, endpoint]),
    );
    for (const [key, made] of offers) {
      if (present.has(key)) continue;
      offers.delete(key);
      void made.then((undo) => undo?.());
    }
    for (const [key, endpoint] of present) {
      if (offers.has(key)) continue;
      const fail = (error: Error): undefined => void complain(`${endpoint.name}: ${error.message}`);
      offers.set(key, offer(endpoint).catch(fail));
    }
  };
  let isDue = false;
  const timer = node.createWallTimer(SETTLE_MS, () => {
    isDue = false;
    update();
  });
  const watch = graph.onChange(() => {
    if (!isDue) timer.reset();
    isDue = true;
  });
  node.onDestroy(() => watch.close());
  update();
}
