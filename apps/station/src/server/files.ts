// The files that the station serves. Each `…Files` function maps a request to the paths that may hold its file.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { Catalogue } from "@bogie/launch/packages";
import { installedPath } from "@bogie/process/installation";
import { HttpError } from "../gate/access.ts";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".webp": "image/webp",
};
const TILE_EXTENSIONS = [".png", ".jpg", ".jpeg", ".webp"];
const MESH_URI = /^package:\/\/(\w[\w-]*)\/(.+\.(?:stl|dae|png|jpe?g))$/i;

/** The page's own files. They hold no secret, and are served without a token. */
export function pageFiles(pathname: string): string[] {
  const name = pathname === "/" ? "index.html" : /^\/([\w-]+\.(?:js|css|svg))$/.exec(pathname)?.[1];
  return name ? [installedPath("dist", "station", name)] : [];
}

/** `tile` is `ZOOM/X/Y`. */
export function tileFiles(folder: string | undefined, tile: string): string[] {
  if (!folder || !/^\d{1,2}\/\d{1,10}\/\d{1,10}$/.test(tile)) return [];
  return TILE_EXTENSIONS.map((extension) => join(folder, tile + extension));
}

let catalogue: Catalogue | undefined;

/** The URI comes from a robot description that any node can publish, so only meshes and textures inside a package are served. */
export function meshFiles(uri: string): string[] {
  const [, packageName, path] = MESH_URI.exec(uri) ?? [];
  if (!packageName || !path || path.split(/[/\\]/).includes("..")) return [];
  catalogue ??= new Catalogue({ own: [], from: ["."] });
  return catalogue.packagesNamed(packageName).map(({ share }) => join(share, path));
}

/** Sends the first of `paths` that is a file. */
export async function sendFile(paths: readonly string[], response: ServerResponse): Promise<void> {
  for (const path of paths) {
    const stats = await stat(path).catch(() => undefined);
    if (!stats?.isFile()) continue;
    const type = CONTENT_TYPES[extname(path).toLowerCase()] ?? "application/octet-stream";
    response.setHeader("content-type", type);
    const acceptsGzip = response.req.headers["accept-encoding"]?.includes("gzip");
    if (!type.startsWith("text/") || !acceptsGzip) return pipeline(createReadStream(path), response);
    response.setHeader("content-encoding", "gzip");
    return pipeline(createReadStream(path), createGzip(), response);
  }
  throw new HttpError(404, "There is no such file.");
}
