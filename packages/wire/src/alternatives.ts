import type { EndpointKind } from "./token.ts";

/**
 * A node may subscribe to one topic in several types, such as Twist and TwistStamped. If those cover every type that
 * is published, its other subscriptions are unused alternatives and no mismatch. Returns the topic's endpoints
 * without them.
 */
export function withoutAlternatives<End extends { readonly kind: EndpointKind; readonly typeName: string }>(
  endpoints: readonly End[],
  nodeOf: (endpoint: End) => unknown,
): End[] {
  const publishedTypes = endpoints.filter(({ kind }) => kind === "publisher").map(({ typeName }) => typeName);
  const typesByNode = new Map<unknown, Set<string>>();
  for (const endpoint of endpoints) {
    if (endpoint.kind !== "subscription") continue;
    const types = typesByNode.get(nodeOf(endpoint)) ?? new Set<string>();
    types.add(endpoint.typeName);
    typesByNode.set(nodeOf(endpoint), types);
  }
  const hearsEveryPublisher = new Set<unknown>();
  for (const [node, types] of typesByNode) {
    if (types.size > 1 && publishedTypes.every((type) => types.has(type))) hearsEveryPublisher.add(node);
  }
  const isAlternative = (endpoint: End): boolean =>
    endpoint.kind === "subscription" &&
    hearsEveryPublisher.has(nodeOf(endpoint)) &&
    !publishedTypes.includes(endpoint.typeName);
  return endpoints.filter((endpoint) => !isAlternative(endpoint));
}
