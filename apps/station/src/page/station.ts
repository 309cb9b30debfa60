import { type Context, type Graph, init, type Node } from "@bogie/core";
import { connectZenohTs } from "@bogie/transport";
import { toHex } from "@bogie/wire";
import { Session } from "../api.ts";
import { addressOf, requestJson } from "./server.ts";

/** A dead link to the station shows as soon as a silent rover does. */
const SILENCE_MS = { control: 3000, views: 10_000 };

/** The page's two connections. Commands, stops and their confirmations never wait behind a picture. */
export interface Station {
  readonly session: Session;
  readonly mayCommand: boolean;
  readonly control: Context;
  readonly views: Context;
  /** On the views' connection, in the root namespace. */
  readonly node: Node;
  readonly graph: Graph;
  createControlNode(namespace: string): Node;
}

export const VIEW_ONLY = "This address only views";

export const readSession = (): Promise<Session> => requestJson(Session, addressOf("session"));

export async function joinStation(): Promise<Station> {
  const session = await readSession();
  const { domainId, humble } = session;
  const connect = async (silenceMs: number): Promise<Context> => {
    const transport = await connectZenohTs(addressOf("router").replace(/^http/, "ws"), { silenceMs });
    // The log would print the address, and with it the token.
    return init({ transport, domainId, humble, logSink: () => {} });
  };
  const [control, views] = await Promise.all([connect(SILENCE_MS.control), connect(SILENCE_MS.views)]);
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

export const within = (namespace: string, name: string): string => `${namespace.replace(/\/$/, "")}/${name}`;

/** The namespaces, sorted, in which one of `names` ends with `/suffix`. Only ROS's own characters count. */
export function namespacesWith(names: Iterable<string>, suffix: string): string[] {
  const pattern = new RegExp(`^((?:/[A-Za-z_]\\w*)*)/${suffix}$`);
  const found = Array.from(names, (name) => pattern.exec(name)).flatMap((match) =>
    match ? match[1] || "/" : [],
  );
  return [...new Set(found)].sort();
}
