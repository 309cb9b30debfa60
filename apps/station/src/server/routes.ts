import type { IncomingMessage, ServerResponse } from "node:http";
import type { Node } from "@bogie/core";
import { toDescriptionMessage } from "@bogie/idl";
import { TypeDescription } from "@bogie/msgs/type_description_interfaces";
import type { Session } from "../api.ts";
import { type Access, Refusal } from "../gate/access.ts";
import { typeOf } from "../gate/join.ts";
import { meshFiles, pageFiles, sendFile, tileFiles } from "./files.ts";
import type { Recording } from "./recording.ts";

const POLICY = [
  "default-src 'none'",
  // WebAssembly is for the hash that gives endpoints their ids.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  // Leaflet cancels the loading of a tile with a data address.
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const HEADERS = {
  "content-security-policy": POLICY,
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cross-origin-resource-policy": "same-origin",
  "cache-control": "no-cache",
};

export interface Site {
  readonly access: Access;
  readonly node: Node;
  readonly recording: Recording;
  readonly tiles: string | undefined;
  describe(): Omit<Session, "role">;
}

/** The server asks the node, so that a viewer need call nothing, and the page need not carry every type. */
async function describeType({ node }: Site, gid: string): Promise<Uint8Array> {
  const endpoint = await node.graph
    .waitFor((graph) => graph.findEndpoint(gid), { timeoutMs: 2000 })
    .catch(() => {
      throw new Refusal(404, "That endpoint has left the graph.");
    });
  return TypeDescription.encode(toDescriptionMessage((await typeOf(node, endpoint)).description));
}

export async function route(
  site: Site,
  address: URL,
  { method }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, searchParams } = address;
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  if (!pathname.startsWith("/api/")) return sendFile(pageFiles(pathname), response);

  const role = site.access.roleAt(address);
  if (method !== "GET" && role !== "operator") throw new Refusal(403, "This token only views.");
  const answer = (value: object): void =>
    void response.setHeader("content-type", "application/json").end(JSON.stringify(value));
  switch (`${method} ${pathname}`) {
    case "GET /api/session":
      return answer({ role, ...site.describe() });
    case "GET /api/type":
      return void response.end(await describeType(site, searchParams.get("gid") ?? ""));
    case "GET /api/tile":
      return sendFile(tileFiles(site.tiles, searchParams.get("at") ?? ""), response);
    case "GET /api/mesh":
      return sendFile(meshFiles(searchParams.get("uri") ?? ""), response);
    case "GET /api/recording":
      return answer(site.recording.status);
    case "POST /api/recording":
      site.recording.start(searchParams.getAll("topic"));
      return answer(site.recording.status);
    case "DELETE /api/recording":
      await site.recording.stop();
      return answer(site.recording.status);
    default:
      throw new Refusal(404, "There is no such route.");
  }
}
