import type { RouterRequest } from "@bogie/transport/messages";
import { CHANNEL_TOKEN_PREFIX, parseToken } from "@bogie/wire";
import { PAGE_NODE } from "../api.ts";

const MAX_DECLARATIONS = 4096;

/**
 * Whether a liveliness token announces a page's own node, or a subscription of that node. A viewer must be able to
 * announce those, because some nodes publish only while the graph shows a subscription.
 */
function isPageNodeOrSubscription(token: string): boolean {
  const hasWildcard = /[*$]/.test(token);
  if (hasWildcard) return false;
  const prefix = token.startsWith(CHANNEL_TOKEN_PREFIX) ? CHANNEL_TOKEN_PREFIX : undefined;
  try {
    const { node, endpoint } = parseToken(token, prefix);
    return PAGE_NODE.test(node.name) && (!endpoint || endpoint.kind === "subscription");
  } catch {
    return false;
  }
}

/**
 * Whether a query asks latched publishers for their history. It cannot reach a service, because in Zenoh no wildcard
 * matches a segment that starts with `@`, and no service's key has the segment `@adv`.
 */
const isHistoryQuery = (key: string): boolean => !key.startsWith("@") && key.includes("/@adv/pub/");

/** What one connection with a view-only token may ask of the router. Whatever is not listed here is refused. */
export class ViewerRules {
  readonly #declared = new Set<number>();

  allows(request: RouterRequest): boolean {
    switch (request.kind) {
      case "housekeeping":
      case "list tokens":
        return true;
      case "undeclare":
        this.#declared.delete(request.id);
        return true;
      case "query":
        return isHistoryQuery(request.key);
      case "subscribe":
      case "watch tokens":
        // Keys under `@/` are Zenoh's admin space.
        return !request.key.startsWith("@/") && this.#declare(request.id);
      case "announce":
        return isPageNodeOrSubscription(request.key) && this.#declare(request.id);
      case "other":
        return false;
    }
  }

  /** Counts a declaration. Returns false if the connection has too many. */
  #declare(id: number): boolean {
    this.#declared.add(id);
    return this.#declared.size <= MAX_DECLARATIONS;
  }
}
