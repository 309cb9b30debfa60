import { type Context, type Graph, init, type Node } from "@bogie/core";
import { connectZenohTs } from "@bogie/transport";
import { toHex } from "@bogie/wire";
import { Session } from "../api.ts";
import { apiUrl, requestJson } from "./server.ts";

/**
 * A connection that is silent this long counts as lost. The control connection's limit is the same as for a silent
 * rover, so that a lost link is reported as soon as the rover's status is stale.
 */
const SILENCE_TIMEOUT_MS = { control: 3000, views: 10_000 };

/**
 * The page's two connections to the graph. Commands, stops and their confirmations use `control`, so that they never
 * queue behind a camera image on `views`.
 */
export interface Station {
  readonly session: Session;
  /** True for an operator's token, and false for a viewer's. */
  readonly mayCommand: boolean;
  readonly control: Context;
  readonly views: Context;
  /** The node that the views subscribe with. It is on the `views` connection, in the root namespace. */
  readonly node: Node;
  readonly graph: Graph;
  createControlNode(namespace: string): Node;
}

export const VIEW_ONLY = "This address is view-only";

export const readSession = (): Promise<Session> => requestJson(Session, apiUrl("session"));

export async function connectStation(): Promise<Station> {
  const session = await readSession();
  const { domainId, humble } = session;
  const connect = async (silenceMs: number): Promise<Context> => {
    const transport = await connectZenohTs(apiUrl("router").replace(/^http/, "ws"), { silenceMs });
    // Discard the log, because it would print the URL, which contains the token.
    return init({ transport, domainId, humble, logSink: () => {} });
  };
  const [control, views] = await Promise.all([
    connect(SILENCE_TIMEOUT_MS.control),
    connect(SILENCE_TIMEOUT_MS.views),
  ]);
  const name = `station_${toHex(crypto.getRandomValues(new Uint8Array(2)))}`;
  const options = {
    startParameterServices: false,
    startParameterEventPublisher: false,
    enableRosout: false,
    parameterOverrides: { start_type_description_service: false },
  };
  return {
    session,
    mayCommand: session.role === "operator",
    control,
    views,
    node: views.createNode(`${name}_views`, options),
    graph: views.graph,
    createControlNode: (namespace) => control.createNode(name, { ...options, namespace }),
  };
}

export const inNamespace = (namespace: string, name: string): string =>
  `${namespace.replace(/\/$/, "")}/${name}`;

/**
 * Returns, sorted, each namespace for which `names` contains `namespace/suffix`. `suffix` is a regular expression.
 * A namespace that is not a valid ROS name is left out.
 */
export function namespacesWith(names: Iterable<string>, suffix: string): string[] {
  const pattern = new RegExp(`^((?:/[A-Za-z_]\\w*)*)/${suffix}$`);
  const namespaces = new Set<string>();
  for (const name of names) {
    const match = pattern.exec(name);
    if (match) namespaces.add(match[1] || "/");
  }
  return [...namespaces].sort();
}
