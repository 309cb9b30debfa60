import { isValidLatLon, type LatLon } from "@bogie/geometry";

const COORDINATE = String.raw`([-+]?\d+(?:\.\d+)?)\s*°?\s*`;
const PLACE = new RegExp(String.raw`^${COORDINATE}([NS])?\s*[,;\s]\s*${COORDINATE}([EW])?$`, "i");

/** Reads decimal degrees, such as `51.45, -112.71` or `51.45° N 112.71° W`. */
export function parseLatLon(text: string): LatLon {
  const [, lat, northSouth = "", lng, eastWest = ""] = PLACE.exec(text.trim().replaceAll("−", "-")) ?? [];
  const signed = (digits: string | undefined, side: string): number =>
    side && digits?.startsWith("-") ? Number.NaN : Number(digits) * (/[SW]/i.test(side) ? -1 : 1);
  const place = { lat: signed(lat, northSouth), lng: signed(lng, eastWest) };
  if (isValidLatLon(place)) return place;
  throw new Error("Give latitude and longitude in decimal degrees, such as 51.4536, -112.716.");
}
