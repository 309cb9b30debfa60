import { expect, test } from "vitest";
import { distanceAndBearing, isValidLatLon, offsetLatLon } from "./index.ts";

test("a degree along the equator is 111.2 km to the east, also across the date line", () => {
  expect(distanceAndBearing({ lat: 0, lng: 179.5 }, { lat: 0, lng: -179.5 })).toEqual({
    metres: expect.closeTo(111_195, -1),
    bearing: expect.closeTo(90),
  });
});

test("bearings run clockwise from north, from 0 to 360", () => {
  const targets = [
    { lat: 1, lng: 0 },
    { lat: -1, lng: 0 },
    { lat: 0, lng: -1 },
  ];
  expect(targets.map((to) => distanceAndBearing({ lat: 0, lng: 0 }, to).bearing)).toEqual([0, 180, 270]);
});

test("an offset of 30 m east and 40 m north is 50 m away", () => {
  const origin = { lat: 60, lng: -112 };
  expect(distanceAndBearing(origin, offsetLatLon(origin, 30, 40))).toEqual({
    metres: expect.closeTo(50, 0),
    bearing: expect.closeTo(36.87, 1),
  });
});

test("coordinates must be numbers in range", () => {
  expect(isValidLatLon({ lat: -90, lng: 180 })).toBe(true);
  expect(isValidLatLon({ lat: 90.1, lng: 0 })).toBe(false);
  expect(isValidLatLon({ lat: 0, lng: Number.NaN })).toBe(false);
});
