import { RADIANS_PER_DEGREE } from "./angles.ts";

/** Decimal degrees north and east. */
export interface LatLon {
  readonly lat: number;
  readonly lng: number;
}

const MEAN_EARTH_RADIUS_M = 6_371_008.8;
/** The length of one degree of the equator. */
const METRES_PER_DEGREE = 111_320;

/** False for coordinates that are out of range or NaN. */
export const isValidLatLon = ({ lat, lng }: LatLon): boolean => Math.abs(lat) <= 90 && Math.abs(lng) <= 180;

/** The great-circle distance on a spherical Earth, and the initial bearing in degrees clockwise from north. */
export function distanceAndBearing(
  from: LatLon,
  to: LatLon,
): { readonly metres: number; readonly bearing: number } {
  const fromLat = from.lat * RADIANS_PER_DEGREE;
  const toLat = to.lat * RADIANS_PER_DEGREE;
  const deltaLng = (to.lng - from.lng) * RADIANS_PER_DEGREE;
  // The unit vector from the Earth's centre to `to`, in the east, north and up axes at `from`.
  const east = Math.sin(deltaLng) * Math.cos(toLat);
  const north =
    Math.cos(fromLat) * Math.sin(toLat) - Math.sin(fromLat) * Math.cos(toLat) * Math.cos(deltaLng);
  const up = Math.sin(fromLat) * Math.sin(toLat) + Math.cos(fromLat) * Math.cos(toLat) * Math.cos(deltaLng);
  return {
    metres: MEAN_EARTH_RADIUS_M * Math.atan2(Math.hypot(east, north), up),
    bearing: (Math.atan2(east, north) / RADIANS_PER_DEGREE + 360) % 360,
  };
}

/** The point some metres east and north of `origin`. It treats the ground as flat, so it suits short distances. */
export function offsetLatLon(origin: LatLon, east: number, north: number): LatLon {
  return {
    lat: origin.lat + north / METRES_PER_DEGREE,
    lng: origin.lng + east / (METRES_PER_DEGREE * Math.cos(origin.lat * RADIANS_PER_DEGREE)),
  };
}
