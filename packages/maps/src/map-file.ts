// ROS's map files: a YAML file that names an image.

import type { PlanarPose } from "@bogie/geometry";
import { decodeText } from "@bogie/util/text";
import { convertIndexedToRgb, decode, hasPngSignature } from "fast-png";
import { parse } from "yaml";
import type { Grid } from "./room.ts";

const MAX_CELLS = 64_000_000;

export interface MapSettings {
  /** Relative to the YAML file. */
  readonly image: string;
  readonly resolution: number;
  readonly origin: PlanarPose;
  readonly negate: boolean;
  readonly occupiedAbove: number;
}

/** Rows from the top. */
interface Picture {
  readonly width: number;
  readonly height: number;
  /** From 0 for black to 1 for white. */
  brightness(pixel: number): number;
}

export function readMapSettings(bytes: Uint8Array): MapSettings {
  const text = decodeText(bytes, { comment: "#" }).replace(/[\t\u00a0]/g, " ");
  const { image, resolution, origin, negate, occupied_thresh = 0.65, mode } = parse(text) ?? {};
  const need = (isMet: boolean, rule: string): void => {
    if (!isMet) throw new Error(rule);
  };
  need(typeof image === "string", "image must name a PGM or PNG file");
  need(
    Number.isFinite(resolution) && resolution >= 0.001,
    "resolution must be a number of metres, from 0.001",
  );
  need(
    Array.isArray(origin) && origin.length === 3 && origin.every(Number.isFinite),
    "origin must be [x, y, yaw]",
  );
  need(occupied_thresh >= 0 && occupied_thresh <= 1, "occupied_thresh must be from 0 to 1");
  need(mode !== "raw", "the mode raw is not supported");
  const [x, y, theta] = origin;
  return {
    image,
    resolution,
    origin: { x, y, theta },
    negate: Boolean(negate),
    occupiedAbove: occupied_thresh,
  };
}

function checkSize(width: number, height: number): void {
  if (!(width * height > 0 && width * height <= MAX_CELLS))
    throw new Error(`it has ${width} by ${height} pixels, and may have from 1 to ${MAX_CELLS}`);
}

function readPng(bytes: Uint8Array): Picture {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkSize(header.getUint32(16), header.getUint32(20));
  const png = decode(bytes);
  const { width, height, palette } = png;
  if (!palette && png.depth < 8)
    throw new Error(`a PNG of ${png.depth} bits is not supported; save it with 8`);
  const data = palette ? convertIndexedToRgb(png) : png.data;
  const channels = data.length / (width * height);
  const colours = channels < 3 ? 1 : 3;
  const white = colours * (png.depth === 16 ? 65_535 : 255);
  const brightness = (pixel: number): number => {
    let sum = 0;
    for (let colour = 0; colour < colours; colour++) sum += data[pixel * channels + colour] ?? 0;
    return sum / white;
  };
  return { width, height, brightness };
}

function readPgm(bytes: Uint8Array): Picture {
  const raw = new TextDecoder("latin1").decode(bytes);
  // The plain kind is text, which people edit.
  const text = raw.startsWith("P5") ? raw : decodeText(bytes, { comment: "#" }).trimStart();
  const gap = "(?:\\s|#[^\\n\\r]*[\\n\\r])+";
  const header = new RegExp(`^P([25])${gap}(\\d+)${gap}(\\d+)${gap}(\\d+)\\s`).exec(text);
  if (!header) throw new Error("it is neither a PGM nor a PNG image");
  const [kind, width = 0, height = 0, white = 0] = header.slice(1).map(Number);
  checkSize(width, height);
  if (white < 1 || white > 255) throw new Error(`its white is ${white}, and must be from 1 to 255`);
  const start = header[0].length;
  const data = kind === 5 ? bytes.subarray(start) : (text.slice(start).match(/\d+/g) ?? []).map(Number);
  if (data.length < width * height)
    throw new Error(`it ends after ${data.length} of ${width * height} pixels`);
  return { width, height, brightness: (pixel) => (data[pixel] ?? 0) / white };
}

export function readMapImage(bytes: Uint8Array, settings: MapSettings): Grid {
  const { width, height, brightness } = hasPngSignature(bytes) ? readPng(bytes) : readPgm(bytes);
  const cells = new Int8Array(width * height).map((_, cell) => {
    const shade = brightness((height - 1 - Math.floor(cell / width)) * width + (cell % width));
    return (settings.negate ? shade : 1 - shade) > settings.occupiedAbove ? 100 : 0;
  });
  return { width, height, cells, resolution: settings.resolution, origin: settings.origin };
}
