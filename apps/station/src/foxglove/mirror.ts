import type { EndpointInfo, EndpointKind, Graph } from "@bogie/core";
import type { Session } from "./session.ts";

/** A burst of graph changes, as when a node starts, is handled in one update after this long. */
const DEBOUNCE_MS = 100;

export type Unadvertise = () => void;

const keyOf = ({ name, typeName, typeHash }: EndpointInfo): string => `${name} ${typeName} ${typeHash}`;

/**
 * Keeps the client's list of topics or services equal to the graph's. Calls `advertise` once for each name and type
 * that has an endpoint of `kind`, and calls the function that it returned when the last such endpoint has gone.
 */
export function mirrorEndpoints(
  { node, reportError }: Session,
  graph: Graph,
  kind: EndpointKind,
  advertise: (endpoint: EndpointInfo) => Promise<Unadvertise>,
): void {
  /** A promise gives undefined if its advertising failed. */
  const advertised = new Map<string, Promise<Unadvertise | undefined>>();
  let isUpdateScheduled = false;

  function update(): void {
    timer.cancel();
    isUpdateScheduled = false;
    const present = new Map(graph.getEndpoints({ kind }).map((endpoint) => [keyOf(endpoint), endpoint]));
    for (const [key, advertising] of advertised) {
      if (present.has(key)) continue;
      advertised.delete(key);
      void advertising.then((unadvertise) => unadvertise?.());
    }
    for (const [key, endpoint] of present) {
      if (advertised.has(key)) continue;
      const advertising = advertise(endpoint).catch((error: Error) => {
        reportError(`${endpoint.name}: ${error.message}`);
        return undefined;
      });
      advertised.set(key, advertising);
    }
  }

  const timer = node.createWallTimer(DEBOUNCE_MS, update);
  const watch = graph.onChange(() => {
    if (!isUpdateScheduled) timer.reset();
    isUpdateScheduled = true;
  });
  node.onDestroy(() => watch.close());
  update();
}
