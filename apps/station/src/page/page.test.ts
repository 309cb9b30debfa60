import { AT_REST } from "@bogie/gamepad";
import { describe, expect, test } from "vitest";
import { KeyboardPad } from "./drive/keyboard-pad.ts";
import { parseLatLon } from "./drive/parse-lat-lon.ts";
import { isMismatched } from "./graph/model.ts";
import { fromYaml, toYaml } from "./graph/yaml.ts";
import { numericPaths, readerOf } from "./plot/fields.ts";
import { CAPACITY, Series, toCsv } from "./plot/series.ts";

describe("KeyboardPad", () => {
  const holding = (...keys) => ({ isHeld: (key) => keys.includes(key), pad: undefined });
  const ARMED = { isTank: false, isArmed: true };

  test("no key gives a pad at rest, and the steering angle is kept for the next motion", () => {
    const pad = new KeyboardPad();
    for (let now = 0; now <= 500; now += 50) pad.next(holding("a"), ARMED, now);
    expect(pad.next(holding(), ARMED, 550)).toEqual(AT_REST);
    expect(pad.next(holding("w"), ARMED, 600)).toMatchObject({
      x_button: 1,
      l_stick_x: expect.closeTo(-0.5),
    });
  });

  test("steering keys do not change the angle while the rover is not armed", () => {
    const pad = new KeyboardPad();
    for (let now = 0; now <= 500; now += 50) pad.next(holding("a"), { ...ARMED, isArmed: false }, now);
    expect(pad.next(holding("w"), ARMED, 550).l_stick_y).toBe(1);
  });

  test("in tank mode the steering keys pivot", () => {
    expect(new KeyboardPad().next(holding("w", "d"), { ...ARMED, isTank: true }, 0)).toMatchObject({
      l_stick_y: 1,
      r_stick_y: -1,
      x_button: 0,
    });
  });
});

describe("a typed latitude and longitude", () => {
  test.each(["51.5, -112.25", " 51.5 −112.25", "51.5° N, 112.25° W", "+51.5;-112.25"])(
    "%j is read",
    (text) => {
      expect(parseLatLon(text)).toEqual({ lat: 51.5, lng: -112.25 });
    },
  );

  test.each(["", "51,5 112,25", "112.25, 51.5", "51.5, -112.25 W"])("%j is refused", (text) => {
    expect(() => parseLatLon(text)).toThrow("decimal degrees");
  });
});

describe("a series", () => {
  test("keeps a spike among many samples, and breaks at NaN and at a gap in time", () => {
    const series = new Series("/a");
    for (let index = 0; index < 1000; index++) series.add(index / 1000, index === 400 ? 9 : 0);
    series.add(1.5, Number.NaN);
    series.add(2.5, 1);
    series.add(7.5, 2);
    const points = series.envelope(0, 8, 8);
    expect(points.filter((point) => point !== undefined)).toEqual([9, 0, null, 1, null, 2]);
  });

  test("forgets its oldest samples", () => {
    const series = new Series('/a"b');
    for (let index = 0; index < CAPACITY + 5; index++) series.add(index, -1 / 0);
    expect(toCsv([series], 0, 5)).toBe('time,"/a""b"\r\n5.000000,NaN\r\n');
  });

  test("can be read from any numeric field of a message", () => {
    const message = { name: "x", on: true, big: 3n, list: [{ data: Float32Array.of(1, 2) }] };
    expect(numericPaths(message)).toEqual(["on", "big", "list[0].data[0]", "list[0].data[1]"]);
    expect([...numericPaths(message), "name", "list[1].data"].map((path) => readerOf(path)(message))).toEqual(
      [1, 3, 1, 2, undefined, undefined],
    );
  });
});

test("a message's YAML is truncated, and keeps NaN and long integers", () => {
  const text = toYaml({ data: new Uint8Array(1e6), nan: Number.NaN, big: 2n ** 63n - 1n });
  expect(text).toContain("… 1000000 in all");
  expect(fromYaml(text)).toMatchObject({ nan: Number.NaN, big: 2n ** 63n - 1n });
});

test("different type hashes are a mismatch, unless one is Humble's placeholder", () => {
  const endpoints = (...hashes) => hashes.map((typeHash) => ({ typeName: "a/msg/B", typeHash }));
  expect(
    [endpoints("RIHS01_a", "RIHS01_b"), endpoints("RIHS01_a", "TypeHashNotSupported")].map(isMismatched),
  ).toEqual([true, false]);
});
