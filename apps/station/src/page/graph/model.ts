import type { EndpointInfo } from "@bogie/core";
import { CHANNEL_HASH, HUMBLE_HASH, withoutAlternatives } from "@bogie/wire";
import { PAGE_NODE } from "../../api.ts";

const HOUSEKEEPING = ["/rosout", "/parameter_events", "/diagnostics"];

export interface Filter {
  /** Shows what has this in its name, with its neighbours. */
  readonly text: string;
  /** Also topics that lack a publisher or a subscriber. */
  readonly deadEnds: boolean;
  /** Also logs, hidden names, CBOR channels and this page's own reading. */
  readonly internals: boolean;
}

export interface Box {
  readonly id: string;
  readonly kind: "node" | "topic";
  readonly name: string;
  readonly isMismatched?: boolean;
}

export interface Model {
  readonly boxes: readonly Box[];
  readonly arrows: readonly (readonly [from: string, to: string])[];
}

/** Ends with different types or hashes exchange no data. Humble has no hashes, and a channel's type is only a label. */
export function isMismatched(endpoints: readonly EndpointInfo[]): boolean {
  const typed = withoutAlternatives(endpoints, ({ node }) => node).filter(
    ({ typeHash }) => typeHash !== CHANNEL_HASH,
  );
  const hashes = typed.map(({ typeHash }) => typeHash).filter((hash) => hash !== HUMBLE_HASH);
  return new Set(typed.map(({ typeName }) => typeName)).size > 1 || new Set(hashes).size > 1;
}

const nodeId = (name: string): string => `node ${name}`;

export function modelOf(
  nodeNames: readonly string[],
  endpoints: readonly EndpointInfo[],
  { text, deadEnds, internals }: Filter,
): Model {
  const isInternal = (name: string): boolean => name.includes("/_") || HOUSEKEEPING.includes(name);
  const topics = new Map<string, EndpointInfo[]>();
  for (const endpoint of endpoints) {
    const { kind, name, node, typeHash } = endpoint;
    const isOurReading = kind === "subscription" && PAGE_NODE.test(node.name);
    const isHidden =
      isInternal(name) || isInternal(node.fullName) || isOurReading || typeHash === CHANNEL_HASH;
    if ((kind === "publisher" || kind === "subscription") && (internals || !isHidden))
      topics.set(name, [...(topics.get(name) ?? []), endpoint]);
  }
  const matches = (name: string): boolean => name.toLowerCase().includes(text.trim().toLowerCase());
  const shown = [...topics]
    .filter(([, ends]) => deadEnds || new Set(ends.map(({ kind }) => kind)).size > 1 || isMismatched(ends))
    .filter(([name, ends]) => matches(name) || ends.some(({ node }) => matches(node.fullName)))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const isPage = (name: string): boolean => PAGE_NODE.test(name.slice(name.lastIndexOf("/") + 1));
  const nodes = new Set([
    ...nodeNames.filter((name) => matches(name) && (internals || !(isInternal(name) || isPage(name)))),
    ...shown.flatMap(([, ends]) => ends.map(({ node }) => node.fullName)),
  ]);
  const arrows = shown.flatMap(([name, ends]) =>
    ends.map(({ kind, node }): [string, string] =>
      kind === "publisher" ? [nodeId(node.fullName), name] : [name, nodeId(node.fullName)],
    ),
  );
  return {
    boxes: [
      ...[...nodes].sort().map((name): Box => ({ id: nodeId(name), kind: "node", name })),
      ...shown.map(
        ([name, ends]): Box => ({ id: name, kind: "topic", name, isMismatched: isMismatched(ends) }),
      ),
    ],
    arrows: [...new Map(arrows.map((arrow) => [JSON.stringify(arrow), arrow])).values()].sort(),
  };
}
