import type { IncomingMessage, ServerResponse } from "node:http";
import type { Node } from "@bogie/core";
import { toDescriptionMessage } from "@bogie/idl";
import { TypeDescription } from "@bogie/msgs/type_description_interfaces";
import type { Session } from "../api.ts";
import { type Access, HttpError } from "../gate/access.ts";
import { resolveType } from "../gate/node.ts";
import { meshFiles, pageFiles, sendFile, tileFiles } from "./files.ts";
import type { Recording } from "./recording.ts";

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // The hash function that gives endpoints their ids is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  // Leaflet cancels the loading of a tile by setting its source to a data: URL.
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const HEADERS = {
  "content-security-policy": CONTENT_SECURITY_POLICY,
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cross-origin-resource-policy": "same-origin",
  "cache-control": "no-cache",
};

/** An endpoint that a page has just seen may not have reached this process's graph yet. */
const ENDPOINT_TIMEOUT_MS = 2000;

/** What the routes need of the running station. */
export interface Site {
  readonly access: Access;
  readonly node: Node;
  readonly recording: Recording;
  readonly tiles: string | undefined;
  describe(): Omit<Session, "role">;
}

/**
 * Returns the encoded description of an endpoint's type. The server looks it up for the page, because a viewer may
 * call no service, and the page does not bundle every type.
 */
async function describeType({ node }: Site, gid: string): Promise<Uint8Array> {
  const endpoint = await node.graph
    .waitFor((graph) => graph.findEndpoint(gid), { timeoutMs: ENDPOINT_TIMEOUT_MS })
    .catch(() => {
      throw new HttpError(404, "That endpoint has left the graph.");
    });
  const type = await resolveType(node, endpoint);
  return TypeDescription.encode(toDescriptionMessage(type.description));
}

export async function route(
  site: Site,
  url: URL,
  { method }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, searchParams } = url;
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  if (!pathname.startsWith("/api/")) return sendFile(pageFiles(pathname), response);

  const role = site.access.authenticate(url);
  if (method !== "GET" && role !== "operator") throw new HttpError(403, "This token only views.");
  const sendJson = (value: object): void => {
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify(value));
  };
  switch (`${method} ${pathname}`) {
    case "GET /api/session":
      return sendJson({ role, ...site.describe() });
    case "GET /api/type":
      response.end(await describeType(site, searchParams.get("gid") ?? ""));
      return;
    case "GET /api/tile":
      return sendFile(tileFiles(site.tiles, searchParams.get("at") ?? ""), response);
    case "GET /api/mesh":
      return sendFile(meshFiles(searchParams.get("uri") ?? ""), response);
    case "GET /api/recording":
      return sendJson(site.recording.status);
    case "POST /api/recording":
      site.recording.start(searchParams.getAll("topic"));
      return sendJson(site.recording.status);
    case "DELETE /api/recording":
      await site.recording.stop();
      return sendJson(site.recording.status);
    default:
      throw new HttpError(404, "There is no such route.");
  }
}
