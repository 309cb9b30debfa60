import type { Logger } from "@bogie/core";
import { readRequest, subscriberOf } from "@bogie/transport/messages";
import { WebSocket } from "ws";
import type { Role } from "../api.ts";
import { Downlink } from "../gate/downlink.ts";
import { ViewerRules } from "./viewer.ts";

const MAX_FOR_ROUTER_BYTES = 32 * 2 ** 20;
const OPENING_TIMEOUT_MS = 2000;
const POLICY_VIOLATION = 1008;
const RARELY = { throttleMs: 5000 };

/** Joins a page to the router. The router is always read at full speed, as it would otherwise queue without bound. */
export function relay(page: WebSocket, role: Role, routerUrl: string, logger: Logger): void {
  const router = new WebSocket(routerUrl, {
    perMessageDeflate: false,
    handshakeTimeout: OPENING_TIMEOUT_MS,
    maxPayload: 256 * 2 ** 20,
  });
  const downlink = new Downlink(page, (reason) => logger.warn(`A page was dropped: ${reason}`, RARELY));
  const rules = role === "viewer" ? new ViewerRules() : undefined;

  page.pause();
  router.on("open", () => page.resume());
  router.on("error", () => {});
  router.on("close", () => page.readyState === WebSocket.OPEN && page.terminate());
  router.on("message", (data) => data instanceof Uint8Array && downlink.send(data, subscriberOf(data)));

  // What a closing page sent last, such as its letting go, is still handed over.
  page.on("close", () => router.close());
  page.on("message", (data, isBinary) => {
    if (router.readyState !== WebSocket.OPEN) return;
    if (!isBinary || !(data instanceof Uint8Array) || rules?.allows(readRequest(data)) === false) {
      logger.warn(`A client was dropped for a request that its ${role}'s token does not allow`, RARELY);
      page.close(POLICY_VIOLATION, "Not allowed with this token");
      router.terminate();
    } else if (router.bufferedAmount > MAX_FOR_ROUTER_BYTES) router.terminate();
    else router.send(data);
  });
}
