import { describe, expect, test } from "vitest";
import { toHex } from "./frames.ts";
import { Rover } from "./rover.ts";

function rig(setUp = "S6\rO\r") {
  const heard = [];
  const rover = new Rover((text) => heard.push(text));
  rover.adapter.write(setUp);
  const wait = (ms) => rover.advanceTo(rover.state().timeMs + ms);
  const broadcast = (id, values, ms) => {
    rover.adapter.write(`t${id}8${toHex(new Uint8Array(Int16Array.from(values).buffer))}\r`);
    wait(ms);
  };
  return { rover, heard, wait, broadcast };
}

describe("the slcan adapter", () => {
  test("answers python-can's opening, with BEL for closing when closed and opening when open", () => {
    const { rover } = rig("");
    expect([..."C\rS6\rO\rO\r"].map((byte) => rover.adapter.write(byte)).join("")).toBe("\x07\r\r\x07");
    expect(rover.state().adapter).toEqual({ open: true, refused: 2 });
  });

  test.each(["t020", "t0208FF", "t8000", "t0201zz", "S6", "hello", "t".repeat(9999)])(
    "refuses %#",
    (line) => {
      const { rover, wait } = rig();
      expect(rover.adapter.write(`${line}\rt0000\r`)).toBe("\x07z\r");
      wait(1);
      expect(rover.frames()).toEqual([{ index: 0, timeMs: 0.25, fromHost: true, id: 0, data: "" }]);
    },
  );

  test.each(["", "O\r", "S4\rO\r", "S6\rO\rC\r"])("passes nothing after %j", (setUp) => {
    const { rover, broadcast } = rig(setUp);
    broadcast("020", [400, 400, 400, 400], 500);
    expect(rover.state().frameCount).toBe(0);
  });

  test("reports a reply, whose last four bytes are rubbish", () => {
    const { rover, heard, wait } = rig();
    rover.adapter.write("t371400000000\r");
    wait(11);
    expect(heard).toEqual(["t771800008A42DEADBEEF\r"]);
  });

  test("refuses frames once 64 are waiting, and the log keeps the last 4,096", () => {
    const { rover, wait } = rig();
    for (let i = 0; i < 70; i++) {
      expect(rover.adapter.write("t0800\r".repeat(65))).toBe(`${"z\r".repeat(64)}\x07`);
      wait(20);
    }
    const frames = rover.frames();
    expect([frames.length, frames[0].index, rover.frames(4479).length]).toEqual([4096, 384, 1]);
  });
});

describe("the body", () => {
  const FORWARD = [-1600, 1600, -1600, -1600];
  const reading = (rover) => rover.telemetry().split(",").map(Number);

  test("the original's forward frame rolls all four wheels forward, and the GPS goes north", () => {
    const { rover, wait } = rig();
    const [, latitude, longitude] = reading(rover);
    rover.adapter.write("t020870FE900170FE70FE\r");
    wait(100);
    expect(reading(rover)[3]).toBeGreaterThan(0.1);
    wait(40_010);
    expect(rover.state().wheels.map(({ rpm }) => rpm)).toEqual([400, 400, 400, 400]);
    expect((reading(rover)[1] - latitude) * 111_320).toBeCloseTo(10, 1);
    expect(reading(rover).slice(2)).toEqual([longitude, 0, 0, 1, 0, 0, 0]);
  });

  test("wheels steered to 45° crab to the right without turning", () => {
    const { rover, broadcast } = rig();
    broadcast("0B0", [45, 45, 45, 45], 1000);
    broadcast("020", FORWARD, 2110);
    const near = (value) => expect.closeTo(value, 1);
    expect(rover.state().pose).toMatchObject({
      east: near(Math.SQRT2),
      north: near(Math.SQRT2),
      yaw: near(0),
    });
  });

  test("the right side forward and the left back turns it left on the spot", () => {
    const { rover, broadcast } = rig();
    broadcast("020", [-1600, -1600, 1600, -1600], 1000);
    expect(rover.state().pose).toMatchObject({ east: 0, north: 0 });
    expect(rover.state().pose.yaw).toBeGreaterThan(45);
    expect(reading(rover)[8]).toBeCloseTo(63.2, 0);
  });
});

describe("the pan-tilt board", () => {
  test.each([
    ["5.0,0.0\n0.0,-5.0\n", 100, 85],
    ["0.4,0.9\n".repeat(10), 90, 90],
    ["-0.9,-1.9\r\n", 89, 89],
    ["500,-500\n", 180, 0],
    ["5\n,5\nx,y\n5,5", 90, 90],
  ])("%j leaves the servos at %i and %i", (text, pan, tilt) => {
    const { pantilt } = rig().rover;
    for (const character of text) pantilt.write(character);
    expect([pantilt.pan, pantilt.tilt]).toEqual([pan, tilt]);
  });

  test("its line has the real board's format", () => {
    expect(rig().rover.telemetry()).toMatch(/^\d+(,-?\d+\.\d{8}){2}(,-?\d+\.\d{5}){6}\r\n$/);
  });
});
