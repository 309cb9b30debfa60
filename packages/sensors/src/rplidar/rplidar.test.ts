import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SampleReader } from "./protocol.ts";
import { toLaserScan } from "./scan.ts";
import { LidarSession } from "./session.ts";

function encodeSample({ startsRevolution, quality, degrees, metres }) {
  const angle = (Math.floor(degrees * 64) << 1) | 1;
  const distance = Math.round(metres * 4000);
  return [
    (quality << 2) | (startsRevolution ? 1 : 2),
    angle & 255,
    angle >> 8,
    distance & 255,
    distance >> 8,
  ];
}

describe("the RPLIDAR", () => {
  const revolution = Array.from({ length: 360 }, (_, degree) => ({
    startsRevolution: degree === 0,
    quality: 15,
    degrees: degree + 0.5,
    metres: degree === 7 ? 0 : 1 + degree / 4 / 10,
  }));
  const bytes = revolution.flatMap(encodeSample);

  test("a sample is decoded from five bytes", () => {
    // Quality 15, 90 degrees, 1,000 mm.
    const sample = [0x3d, 0x01, 0x2d, 0xa0, 0x0f];
    expect(new SampleReader().push([...sample, ...sample, ...sample])).toEqual([
      { startsRevolution: true, quality: 15, degrees: 90, metres: 1 },
    ]);
  });

  test("lost and added bytes cost a few samples, and invent none", () => {
    const whole = new Set(new SampleReader().push(bytes).map((each) => JSON.stringify(each)));
    const check = (at, lost, added) => {
      const read = new SampleReader().push(bytes.toSpliced(at, lost, ...added));
      expect(read.length).toBeGreaterThanOrEqual(350);
      expect(read.filter((each) => !whole.has(JSON.stringify(each))).length).toBeLessThanOrEqual(
        lost % 5 === added.length % 5 ? 2 : 0,
      );
    };
    fc.assert(fc.property(fc.nat(1700), fc.nat(9), fc.array(fc.nat(255), { maxLength: 4 }), check), {
      seed: 1,
    });
  });

  test("its zero is ROS's 180°, and its angles run the other way", () => {
    const angleOf = (options) => {
      const scan = toLaserScan(revolution, 0.18, {
        compensate: true,
        inverted: false,
        flipped: false,
        ...options,
      });
      return ((scan.angle_min + scan.ranges.indexOf(Infinity) * scan.angle_increment) * 180) / Math.PI;
    };
    const all = [{}, { compensate: false }, { flipped: true }, { inverted: true }].map(angleOf);
    expect(all).toEqual([173, 172.5, -7, -172].map((degrees) => expect.closeTo(degrees)));
  });

  test("it is checked, spun up and scanned, and started again when it falls silent or reports an error", () => {
    const events = [];
    const session = new LidarSession({
      write: (request) => events.push(Buffer.from(request).toString("hex")),
      setMotor: (on) => events.push(`motor ${on}`),
      onRevolution: (samples) => events.push(samples.length),
      log: (level) => level === "error" && events.push(level),
    });
    const answer = (hex, now) => session.push(Buffer.from(hex, "hex"), now);
    const handshake = (health, now) => {
      session.advance(now);
      answer(`3e0102a55a1400000004${"00".repeat(20)}`, now);
      answer("a55a030000", now);
      answer(`0006${health}0000`, now);
    };
    session.start(0);
    handshake("00", 100);
    session.advance(599);
    expect(events.splice(0)).toEqual(["a525", "a550", "a552", "motor true"]);
    session.advance(600);
    answer(`a55a0500004081${Buffer.from([...bytes.slice(900), ...bytes, ...bytes]).toString("hex")}`, 700);
    session.advance(2700);
    handshake("02", 2800);
    session.stop();
    expect(events).toEqual([
      "a520",
      360,
      "error",
      "a525",
      "a550",
      "a552",
      "error",
      "a540",
      "a525",
      "motor false",
    ]);
  });
});
