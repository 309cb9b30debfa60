import { isValidLatLon, type LatLon } from "@bogie/geometry";

const COORDINATE = String.raw`([-+]?\d+(?:\.\d+)?)\s*°?\s*`;
const LAT_LON = new RegExp(String.raw`^${COORDINATE}([NS])?\s*[,;\s]\s*${COORDINATE}([EW])?$`, "i");

/** Returns NaN for a missing number, and for a contradiction such as `-112° W`. */
function signedDegrees(digits: string | undefined, hemisphere: string | undefined): number {
  if (!hemisphere) return Number(digits);
  if (digits?.startsWith("-")) return Number.NaN;
  return /[SW]/i.test(hemisphere) ? -Number(digits) : Number(digits);
}

/** Reads decimal degrees, such as `51.45, -112.71` or `51.45° N 112.71° W`. */
export function parseLatLon(text: string): LatLon {
  const withAsciiMinus = text.trim().replaceAll("−", "-");
  const [, lat, northSouth, lng, eastWest] = LAT_LON.exec(withAsciiMinus) ?? [];
  const position = { lat: signedDegrees(lat, northSouth), lng: signedDegrees(lng, eastWest) };
  if (isValidLatLon(position)) return position;
  throw new Error("Give latitude and longitude in decimal degrees, such as 51.4536, -112.716.");
}
