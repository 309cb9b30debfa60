import { typeFromDescription } from "@bogie/cdr";
import { QoS } from "@bogie/core";
import { describeType, lookupIn, parseInterface } from "@bogie/idl";
import { findType } from "@bogie/msgs";
import { connectZenohTs } from "@bogie/transport";
import { formatToken, randomZenohId } from "@bogie/wire";
import { cleanUpLater } from "../support/index.ts";

/** A type that only the test's node has. */
export function ownType(name: string, source: string) {
  const lookup = lookupIn(parseInterface(name, source), (other) => findType(other)?.description.root);
  return typeFromDescription(describeType(name, lookup));
}

/** Puts a publisher on the test's graph under names that no node's API would allow. */
export async function announce({ url }: { url: string }, { node, name, typeName }: Record<string, string>) {
  const transport = await connectZenohTs(url);
  cleanUpLater(() => transport.close());
  const identity = {
    domainId: 0,
    sessionId: randomZenohId(),
    nodeId: 0,
    enclave: "/",
    namespace: "/",
    name: node,
  };
  const endpoint = {
    kind: "publisher",
    id: 1,
    name,
    typeName,
    typeHash: "RIHS01_0",
    qos: QoS.default,
  } as const;
  transport.declareToken(formatToken({ node: identity, endpoint }));
  await transport.flush();
}
