export interface Place {
  readonly lat: number;
  readonly lng: number;
}

const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

export const isPlace = ({ lat, lng }: Place): boolean => Math.abs(lat) <= 90 && Math.abs(lng) <= 180;

/** Metres along the great circle, and its first direction in degrees clockwise from north. */
export function wayBetween(from: Place, to: Place): { readonly metres: number; readonly bearing: number } {
  const [a, b, across] = [from.lat * RADIANS, to.lat * RADIANS, (to.lng - from.lng) * RADIANS];
  const east = Math.sin(across) * Math.cos(b);
  const north = Math.cos(a) * Math.sin(b) - Math.sin(a) * Math.cos(b) * Math.cos(across);
  const along = Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(across);
  return {
    metres: EARTH_RADIUS * Math.atan2(Math.hypot(east, north), along),
    bearing: (Math.atan2(east, north) / RADIANS + 360) % 360,
  };
}

const COORDINATE = String.raw`([-+]?\d+(?:\.\d+)?)\s*°?\s*`;
const PLACE = new RegExp(String.raw`^${COORDINATE}([NS])?\s*[,;\s]\s*${COORDINATE}([EW])?$`, "i");

/** Reads decimal degrees, such as `51.45, -112.71` or `51.45° N 112.71° W`. */
export function parsePlace(text: string): Place {
  const [, lat, northSouth = "", lng, eastWest = ""] = PLACE.exec(text.trim().replaceAll("−", "-")) ?? [];
  const signed = (digits: string | undefined, side: string): number =>
    side && digits?.startsWith("-") ? Number.NaN : Number(digits) * (/[SW]/i.test(side) ? -1 : 1);
  const place = { lat: signed(lat, northSouth), lng: signed(lng, eastWest) };
  if (isPlace(place)) return place;
  throw new Error("Give latitude and longitude in decimal degrees, such as 51.4536, -112.716.");
}
