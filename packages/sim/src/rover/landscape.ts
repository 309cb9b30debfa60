// What a camera on the mast sees: level chequered ground, striped marker posts, and hills that show the heading.

import { clamp, toRadians } from "@bogie/geometry";

export interface Viewpoint {
  /** Metres from the start. */
  readonly east: number;
  readonly north: number;
  /** Degrees to the left of north. */
  readonly yaw: number;
  /** Degrees above the horizon. */
  readonly pitch: number;
}

type Colour = readonly [red: number, green: number, blue: number];

export const IMAGE_SIZE = { width: 480, height: 360 } as const;
/** In pixels. It gives a view 70° wide. */
const FOCAL_LENGTH = 343;
const MAX_PITCH_DEGREES = 80;

// Lengths are in metres.
const MAST_HEIGHT = 1.1;
const TILE_SIZE = 2;
/** Ground this far away is hidden by haze. Posts fade half as fast. */
const HAZE_DISTANCE = 45;
const POST = { radius: 0.12, height: 1.6, stripeHeight: 0.32 };
const POSTS = [
  { east: -2, north: 7 },
  { east: 3, north: 12 },
  { east: -6, north: 22 },
  { east: 9, north: 3 },
  { east: -10, north: -2 },
  { east: 2, north: -11 },
];

// Haze runs from 0 for clear to 1 for opaque.
const HILL_HAZE = 0.35;
const SKY_HAZE = { atHorizon: 0.75, lessPerSlope: 1.6 };
/** Haze is rounded to this many steps, so that the image compresses well. */
const HAZE_STEPS = 24;

const SKY: Colour = [96, 156, 222];
const HAZE: Colour = [226, 214, 196];
const HILL: Colour = [168, 112, 88];
const LIGHT_SAND: Colour = [204, 158, 110];
const DARK_SAND: Colour = [186, 138, 94];
const ORANGE: Colour = [232, 88, 28];
const WHITE: Colour = [250, 250, 245];

/** The slope of the line of sight to the skyline. The waves are arbitrary, and make each direction look different. */
const skylineSlope = (bearing: number): number =>
  0.045 + 0.03 * Math.sin(3 * bearing) + 0.018 * Math.sin(7 * bearing + 1) + 0.007 * Math.sin(19 * bearing);

/** The distance to the nearest post in the direction of a unit vector, or infinity. */
function distanceToPost({ east, north }: Viewpoint, toEast: number, toNorth: number): number {
  let nearest = Number.POSITIVE_INFINITY;
  for (const post of POSTS) {
    const along = (post.east - east) * toEast + (post.north - north) * toNorth;
    const across = (post.east - east) * toNorth - (post.north - north) * toEast;
    if (along > 0 && Math.abs(across) < POST.radius) nearest = Math.min(nearest, along);
  }
  return nearest;
}

/** Returns an rgb8 image. Pitch shifts the image up or down instead of rotating the view, so posts stay upright. */
export function renderView(viewpoint: Viewpoint): Uint8Array {
  const { east, north, yaw, pitch } = viewpoint;
  const { width, height } = IMAGE_SIZE;
  const rgb = new Uint8Array(3 * width * height);
  const paint = (x: number, y: number, colour: Colour, haze: number): void => {
    const share = Math.round(Math.min(1, haze) * HAZE_STEPS) / HAZE_STEPS;
    for (let channel = 0; channel < 3; channel++)
      rgb[3 * (y * width + x) + channel] =
        (colour[channel] ?? 0) * (1 - share) + (HAZE[channel] ?? 0) * share;
  };
  const pitchRadians = toRadians(clamp(pitch, -MAX_PITCH_DEGREES, MAX_PITCH_DEGREES));
  const horizonRow = height / 2 + FOCAL_LENGTH * Math.tan(pitchRadians);

  // All the pixels of one column look along the same bearing.
  for (let x = 0; x < width; x++) {
    const rightOfCentre = x + 0.5 - width / 2;
    const bearing = Math.atan2(rightOfCentre, FOCAL_LENGTH) - toRadians(yaw);
    const toEast = Math.sin(bearing);
    const toNorth = Math.cos(bearing);
    const skyline = skylineSlope(bearing);
    const postDistance = distanceToPost(viewpoint, toEast, toNorth);
    const rayLength = Math.hypot(rightOfCentre, FOCAL_LENGTH);
    for (let y = 0; y < height; y++) {
      const slope = (horizonRow - y - 0.5) / rayLength;
      const heightAtPost = MAST_HEIGHT + slope * postDistance;
      if (heightAtPost >= 0 && heightAtPost < POST.height) {
        const stripe = Math.floor(heightAtPost / POST.stripeHeight);
        paint(x, y, stripe % 2 === 0 ? ORANGE : WHITE, postDistance / HAZE_DISTANCE / 2);
      } else if (slope >= skyline && slope >= 0) {
        paint(x, y, SKY, Math.max(0, SKY_HAZE.atHorizon - SKY_HAZE.lessPerSlope * slope));
      } else if (slope >= 0) {
        paint(x, y, HILL, HILL_HAZE);
      } else {
        const distance = MAST_HEIGHT / -slope;
        const tileColumn = Math.floor((east + distance * toEast) / TILE_SIZE);
        const tileRow = Math.floor((north + distance * toNorth) / TILE_SIZE);
        paint(x, y, (tileColumn + tileRow) & 1 ? DARK_SAND : LIGHT_SAND, distance / HAZE_DISTANCE);
      }
    }
  }
  return rgb;
}
