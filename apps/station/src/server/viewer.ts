import type { RouterRequest } from "@bogie/transport/messages";
import { CHANNEL_TOKEN_PREFIX, parseToken } from "@bogie/wire";
import { PAGE_NODE } from "../api.ts";

const MAX_DECLARATIONS = 4096;

/** Some sources publish only while the graph shows a subscription, so a page announces those, and itself. */
function announcesOnlyAReader(token: string): boolean {
  try {
    const { node, endpoint } = parseToken(
      token,
      token.startsWith(CHANNEL_TOKEN_PREFIX) ? CHANNEL_TOKEN_PREFIX : undefined,
    );
    return (
      !/[*$]/.test(token) &&
      PAGE_NODE.test(node.name) &&
      (endpoint?.kind ?? "subscription") === "subscription"
    );
  } catch {
    return false;
  }
}

/** No wildcard matches a part that starts with `@`, so this reaches latched publishers and never a service. */
const asksForHistory = (key: string): boolean => !key.startsWith("@") && key.includes("/@adv/pub/");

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
        return asksForHistory(request.key);
      case "subscribe":
      case "watch tokens":
        return !request.key.startsWith("@/") && this.#declare(request.id);
      case "announce":
        return announcesOnlyAReader(request.key) && this.#declare(request.id);
      case "other":
        return false;
    }
  }

  #declare(id: number): boolean {
    return this.#declared.add(id).size <= MAX_DECLARATIONS;
  }
}
