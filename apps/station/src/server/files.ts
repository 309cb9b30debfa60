import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { Catalogue, installedPath } from "@bogie/launch/packages";
import { Refusal } from "../gate/access.ts";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".webp": "image/webp",
};
const TILE_ENDINGS = [".png", ".jpg", ".jpeg", ".webp"];
const MESH = /^package:\/\/(\w[\w-]*)\/(.+\.(?:stl|dae|png|jpe?g))$/i;

/** The page's own files, which hold no secret. */
export function pageFiles(pathname: string): string[] {
  const name = pathname === "/" ? "index.html" : /^\/([\w-]+\.(?:js|css|svg))$/.exec(pathname)?.[1];
  return name ? [installedPath("dist", "station", name)] : [];
}

export function tileFiles(folder: string | undefined, tile: string): string[] {
  if (!folder || !/^\d{1,2}\/\d{1,10}\/\d{1,10}$/.test(tile)) return [];
  return TILE_ENDINGS.map((ending) => join(folder, tile + ending));
}

let catalogue: Catalogue | undefined;

/** A robot description comes from a peer, so it can name only meshes and textures within a package. */
export function meshFiles(uri: string): string[] {
  const [, packageName, path] = MESH.exec(uri) ?? [];
  if (!packageName || !path || path.split(/[/\\]/).includes("..")) return [];
  catalogue ??= new Catalogue({ own: [], from: ["."] });
  return catalogue.named(packageName).map(({ share }) => join(share, path));
}

/** Sends the first of `paths` that is a file. */
export async function sendFile(paths: readonly string[], response: ServerResponse): Promise<void> {
  for (const path of paths) {
    if (!(await stat(path).catch(() => undefined))?.isFile()) continue;
    const type = TYPES[extname(path).toLowerCase()] ?? "application/octet-stream";
    response.setHeader("content-type", type);
    if (!type.startsWith("text/") || !response.req.headers["accept-encoding"]?.includes("gzip"))
      return pipeline(createReadStream(path), response);
    return pipeline(createReadStream(path), createGzip(), response.setHeader("content-encoding", "gzip"));
  }
  throw new Refusal(404, "There is no such file.");
}
