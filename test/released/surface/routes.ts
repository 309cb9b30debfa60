// The station's HTTP routes, and how each answers an operator and a viewer.
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { WebSocket } from "ws";
import { joinGraph, startRouter, temporaryFolder } from "../../support/index.ts";
import { startBogieOf } from "../checkout.ts";

/** In the order in which they are asked. Add a new route here before recording a release. */
const REQUESTS = [
  "GET /",
  "GET /api/session",
  "GET /api/type?gid={gid}",
  "GET /api/tile?at=0/0/0",
  "GET /api/mesh?uri=package://robot/part.stl",
  "GET /api/recording",
  "POST /api/recording?topic=/chatter",
  "DELETE /api/recording",
  "WebSocket /api/router",
];

async function describeAnswer(method: string, url: URL) {
  if (method === "WebSocket") {
    const socket = new WebSocket(url.href.replace("http", "ws"), { origin: url.origin });
    const opened = once(socket, "open");
    const [[response]] = await Promise.all([once(socket, "upgrade"), opened]);
    socket.terminate();
    return { status: response.statusCode };
  }
  const response = await fetch(url, { method, headers: { origin: url.origin } });
  const body = await response.text();
  const type = response.ok ? (response.headers.get("content-type") ?? undefined) : undefined;
  const fields = type === "application/json" ? Object.keys(JSON.parse(body)) : undefined;
  return { status: response.status, type, fields };
}

/** A working folder with one map tile, and a package with one mesh. */
function makeSite(): string {
  const folder = temporaryFolder();
  mkdirSync(join(folder, "tiles", "0", "0"), { recursive: true });
  writeFileSync(join(folder, "tiles", "0", "0", "0.png"), "");
  mkdirSync(join(folder, "robot"));
  writeFileSync(join(folder, "robot", "package.json"), JSON.stringify({ name: "robot", bogie: {} }));
  writeFileSync(join(folder, "robot", "part.stl"), "solid part\nendsolid part\n");
  return folder;
}

export async function describeRoutes(checkout: string, requests: readonly string[] = REQUESTS) {
  const router = await startRouter();
  const folder = makeSite();
  const env = { BOGIE_ROUTER: router.url, XDG_STATE_HOME: temporaryFolder() };
  const station = startBogieOf(checkout, ["station", "--port", "0", "--tiles", "tiles"], env, folder);
  const addresses = {
    viewer: await station.waitForLine("To only view"),
    operator: await station.waitForLine("The station is at"),
  };
  const ros = await joinGraph(router, { domainId: 0 });
  ros.createNode("peer");
  const { gid } = await ros.graph.waitFor((graph) => graph.getEndpoints({ name: "/rosout" })[0]);

  const routes = {};
  for (const request of requests) {
    const [method, path] = request.split(" ");
    routes[request] = {};
    for (const [role, line] of Object.entries(addresses)) {
      const address = new URL(/http\S+/.exec(line)[0]);
      const url = new URL(path.replace("{gid}", gid), address);
      url.searchParams.set("token", address.searchParams.get("token"));
      routes[request][role] = await describeAnswer(method, url);
    }
  }
  return routes;
}
