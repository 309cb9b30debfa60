// What a camera on the mast sees: level ground with a grid, marker posts, and hills that give a bearing.

/** Metres from the start, and degrees: to the left of north, and above the horizon. */
export interface Viewpoint {
  readonly east: number;
  readonly north: number;
  readonly yaw: number;
  readonly pitch: number;
}

type Colour = readonly [number, number, number];

export const IMAGE_SIZE = { width: 480, height: 360 } as const;
const MAST_HEIGHT = 1.1;
/** Pixels. It gives a view 70° wide. */
const FOCAL_LENGTH = 343;
const TILE = 2;
const HAZE_DISTANCE = 45;
const POST = { radius: 0.12, height: 1.6 };
const POSTS = [
  { east: -2, north: 7 },
  { east: 3, north: 12 },
  { east: -6, north: 22 },
  { east: 9, north: 3 },
  { east: -10, north: -2 },
  { east: 2, north: -11 },
];

const SKY: Colour = [96, 156, 222];
const HAZE: Colour = [226, 214, 196];
const HILL: Colour = [168, 112, 88];
const SAND: readonly [Colour, Colour] = [
  [204, 158, 110],
  [186, 138, 94],
];
const STRIPES: readonly [Colour, Colour] = [
  [232, 88, 28],
  [250, 250, 245],
];

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const hillSlope = (bearing: number): number =>
  0.045 + 0.03 * Math.sin(3 * bearing) + 0.018 * Math.sin(7 * bearing + 1) + 0.007 * Math.sin(19 * bearing);

/** Red, green and blue for each pixel, row by row. Tilting shifts the picture, so posts stay upright. */
export function renderView({ east, north, yaw, pitch }: Viewpoint): Uint8Array {
  const { width, height } = IMAGE_SIZE;
  const rgb = new Uint8Array(3 * width * height);
  const paint = (x: number, y: number, colour: Colour, haze: number): void => {
    // Few shades, so that the picture compresses well.
    const share = Math.round(Math.min(1, haze) * 24) / 24;
    for (let channel = 0; channel < 3; channel++)
      rgb[3 * (y * width + x) + channel] =
        (colour[channel] ?? 0) * (1 - share) + (HAZE[channel] ?? 0) * share;
  };
  const horizon = height / 2 + FOCAL_LENGTH * Math.tan(radians(Math.max(-80, Math.min(80, pitch))));

  for (let x = 0; x < width; x++) {
    const aside = x + 0.5 - width / 2;
    const bearing = Math.atan2(aside, FOCAL_LENGTH) - radians(yaw);
    const [toEast, toNorth] = [Math.sin(bearing), Math.cos(bearing)];
    const hill = hillSlope(bearing);
    const postDistance = Math.min(
      ...POSTS.map((post) => {
        const along = (post.east - east) * toEast + (post.north - north) * toNorth;
        const across = (post.east - east) * toNorth - (post.north - north) * toEast;
        return along > 0 && Math.abs(across) < POST.radius ? along : Number.POSITIVE_INFINITY;
      }),
    );
    const rayLength = Math.hypot(aside, FOCAL_LENGTH);
    for (let y = 0; y < height; y++) {
      const slope = (horizon - y - 0.5) / rayLength;
      const heightAtPost = MAST_HEIGHT + slope * postDistance;
      if (heightAtPost >= 0 && heightAtPost < POST.height)
        paint(x, y, STRIPES[Math.floor(heightAtPost / 0.32) % 2 ? 1 : 0], postDistance / HAZE_DISTANCE / 2);
      else if (slope >= hill && slope >= 0) paint(x, y, SKY, Math.max(0, 0.75 - 1.6 * slope));
      else if (slope >= 0) paint(x, y, HILL, 0.35);
      else {
        const distance = MAST_HEIGHT / -slope;
        const tile =
          Math.floor((east + distance * toEast) / TILE) + Math.floor((north + distance * toNorth) / TILE);
        paint(x, y, SAND[tile & 1 ? 1 : 0], distance / HAZE_DISTANCE);
      }
    }
  }
  return rgb;
}
