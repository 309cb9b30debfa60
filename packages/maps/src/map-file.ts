// Reads map_server's format: a YAML file of metadata, and the image that it names.

import type { PlanarPose } from "@bogie/geometry";
import { decodeText } from "@bogie/util/text";
import { parse } from "yaml";
import { readGreyImage } from "./grey-image.ts";
import { FREE, OCCUPIED, type OccupancyGrid, UNKNOWN } from "./grid.ts";

const MIN_RESOLUTION = 0.001;
const DEFAULT_OCCUPIED_THRESHOLD = 0.65;
/** Just under the occupancy of grey 205, in which maps are saved with their unknown cells. */
const DEFAULT_FREE_THRESHOLD = 0.196;

export interface MapMetadata {
  /** The image's path, relative to the YAML file. */
  readonly image: string;
  readonly resolution: number;
  readonly origin: PlanarPose;
  /** White is occupied and black is free, instead of the reverse. */
  readonly negate: boolean;
  /** Occupancy runs from 0 to 1. A cell between these two thresholds is unknown. */
  readonly occupiedThreshold: number;
  readonly freeThreshold: number;
}

function check(isValid: boolean, message: string): void {
  if (!isValid) throw new Error(message);
}

export function readMapMetadata(bytes: Uint8Array): MapMetadata {
  // Edited files often contain tabs and no-break spaces, which YAML does not take as spaces.
  const text = decodeText(bytes, { comment: "#" }).replace(/[\t\u00a0]/g, " ");
  const {
    image,
    resolution,
    origin,
    negate,
    occupied_thresh = DEFAULT_OCCUPIED_THRESHOLD,
    free_thresh,
    mode,
  } = parse(text) ?? {};
  check(typeof image === "string", "image must name a PGM or PNG file");
  check(
    Number.isFinite(resolution) && resolution >= MIN_RESOLUTION,
    `resolution must be a number of metres, from ${MIN_RESOLUTION}`,
  );
  check(
    Array.isArray(origin) && origin.length === 3 && origin.every(Number.isFinite),
    "origin must be [x, y, yaw]",
  );
  check(occupied_thresh >= 0 && occupied_thresh <= 1, "occupied_thresh must be from 0 to 1");
  check(mode !== "raw", "the mode raw is not supported");
  const [x, y, theta] = origin;
  return {
    image,
    resolution,
    origin: { x, y, theta },
    negate: Boolean(negate),
    occupiedThreshold: occupied_thresh,
    // A bad free_thresh is no reason to refuse a map, since it cannot add or remove an obstacle.
    freeThreshold: Number.isFinite(free_thresh) ? free_thresh : DEFAULT_FREE_THRESHOLD,
  };
}

function classify(brightness: number, { negate, occupiedThreshold, freeThreshold }: MapMetadata): number {
  const occupancy = negate ? brightness : 1 - brightness;
  if (occupancy > occupiedThreshold) return OCCUPIED;
  return occupancy < freeThreshold ? FREE : UNKNOWN;
}

/** Each pixel becomes a free, occupied or unknown cell, as in map_server's trinary mode. */
export function readMapImage(bytes: Uint8Array, metadata: MapMetadata): OccupancyGrid {
  const { width, height, brightness } = readGreyImage(bytes);
  const cells = new Int8Array(width * height);
  for (let row = 0; row < height; row++) {
    // An image starts with its top row, and a grid with its bottom row.
    const imageRow = height - 1 - row;
    for (let column = 0; column < width; column++)
      cells[row * width + column] = classify(brightness(imageRow * width + column), metadata);
  }
  return { width, height, cells, resolution: metadata.resolution, origin: metadata.origin };
}
