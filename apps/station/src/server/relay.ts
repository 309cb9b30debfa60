import type { Logger } from "@bogie/core";
import { readRequest, subscriberOf } from "@bogie/transport/messages";
import { WebSocket } from "ws";
import type { Role } from "../api.ts";
import { Downlink } from "../gate/downlink.ts";
import { ViewerRules } from "./viewer.ts";

const MAX_ROUTER_BACKLOG_BYTES = 32 * 2 ** 20;
const MAX_ROUTER_MESSAGE_BYTES = 256 * 2 ** 20;
const HANDSHAKE_TIMEOUT_MS = 2000;
/** A WebSocket close code. */
const POLICY_VIOLATION = 1008;
const THROTTLED = { throttleMs: 5000 };

/**
 * Relays messages between a page and the router. The router is read at full speed however slow the page is,
 * because the router would otherwise queue for it without bound.
 */
export function relay(page: WebSocket, role: Role, routerUrl: string, logger: Logger): void {
  const router = new WebSocket(routerUrl, {
    perMessageDeflate: false,
    handshakeTimeout: HANDSHAKE_TIMEOUT_MS,
    maxPayload: MAX_ROUTER_MESSAGE_BYTES,
  });
  const downlink = new Downlink(page, (reason) => logger.warn(`A page was dropped: ${reason}`, THROTTLED));
  const rules = role === "viewer" ? new ViewerRules() : undefined;

  page.pause();
  router.on("open", () => page.resume());
  // Every error is followed by "close".
  router.on("error", () => {});
  router.on("close", () => {
    if (page.readyState === WebSocket.OPEN) page.terminate();
  });
  router.on("message", (data) => {
    if (data instanceof Uint8Array) downlink.send(data, subscriberOf(data));
  });

  // Close gracefully, so that the page's last messages, such as its release of the controls, reach the router.
  page.on("close", () => router.close());
  page.on("message", (data, isBinary) => {
    if (router.readyState !== WebSocket.OPEN) return;
    const isAllowed = isBinary && data instanceof Uint8Array && (!rules || rules.allows(readRequest(data)));
    if (!isAllowed) {
      logger.warn(`A client was dropped for a request that its ${role}'s token does not allow`, THROTTLED);
      page.close(POLICY_VIOLATION, "Not allowed with this token");
      router.terminate();
      return;
    }
    if (router.bufferedAmount > MAX_ROUTER_BACKLOG_BYTES) router.terminate();
    else router.send(data);
  });
}
