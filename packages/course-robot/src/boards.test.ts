import { encodeSample, SampleReader } from "@bogie/sensors/rplidar/protocol";
import { scanOf } from "@bogie/sensors/rplidar/scan";
import { LidarSession } from "@bogie/sensors/rplidar/session";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatLine, LineReader } from "./wheel-lines.ts";
import { SteadyYaw, WheelPositions } from "./wheel-readings.ts";

describe("the wheel board's lines", () => {
  test("a command has two decimals", () => {
    expect([formatLine([3.0303, -3.0303]), formatLine([-0.001, 0])]).toEqual([
      "<3.03\t-3.03>",
      "<0.00\t0.00>",
    ]);
  });

  test("are read between noise, however they are split", () => {
    const text =
      "ets Jun 8\r\n\xff<1.00\t-2.50>\r\n<3.0<state: 1 \t 2 >\r\n<nan\t1>\r\n<\t1>\r\n<1\t2\r\n3>< imu: 1\t2\t3>\r\n<1\t2\t3>";
    const check = (cuts) => {
      const reader = new LineReader(2);
      const ends = [0, ...cuts.sort((a, b) => a - b), text.length];
      const lines = ends.slice(1).flatMap((end, index) => reader.push(text.slice(ends[index], end)));
      expect([lines, reader.badLines]).toEqual([
        [{ speeds: [1, -2.5] }, { speeds: [1, 2] }, { angles: [1, 2, 3] }],
        5,
      ]);
    };
    fc.assert(fc.property(fc.array(fc.nat(text.length)), check), { seed: 1 });
  });

  test("four wheels may come with an IMU, and an endless line is given up", () => {
    const values = Array.from({ length: 14 }, (_, index) => index);
    const text = `<${"1".repeat(999)}\t1\t1\t1>${formatLine(values)}<state:1\t2\t3\t4>`;
    expect(new LineReader(4).push(text)).toEqual([
      { speeds: [0, 1, 2, 3], imu: values.slice(4) },
      { speeds: [1, 2, 3, 4] },
    ]);
  });

  test("a restart moves neither the wheels' positions nor the heading", () => {
    const [wheels, yaw] = [new WheelPositions(1), new SteadyYaw()];
    for (const seconds of [1, 1.25, 9]) wheels.add([4], seconds);
    expect(wheels.positions).toEqual([1]);
    const yaws = [
      [1, 0],
      [0, 0.05],
      [2, 0.1],
      [2.5, 1],
      [0, 2],
      [0.25, 2.05],
    ].map((each) => yaw.next(...each));
    expect(yaws).toEqual([1, 0, 2, 2.5, 2.5, 2.75]);
  });
});

describe("the RPLIDAR", () => {
  const revolution = Array.from({ length: 360 }, (_, degree) => ({
    startsRevolution: degree === 0,
    quality: 15,
    degrees: degree + 0.5,
    metres: degree === 7 ? 0 : 1 + degree / 4 / 10,
  }));
  const bytes = revolution.flatMap(encodeSample);

  test("a sample's bytes", () => {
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
      const scan = scanOf(revolution, 0.18, {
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
      onNews: (level) => level === "error" && events.push(level),
    });
    const answer = (hex, now) => session.push(Buffer.from(hex, "hex"), now);
    const greet = (health, now) => {
      session.advance(now);
      answer(`3e0102a55a1400000004${"00".repeat(20)}`, now);
      answer("a55a030000", now);
      answer(`0006${health}0000`, now);
    };
    session.start(0);
    greet("00", 100);
    session.advance(599);
    expect(events.splice(0)).toEqual(["a525", "a550", "a552", "motor true"]);
    session.advance(600);
    answer(`a55a0500004081${Buffer.from([...bytes.slice(900), ...bytes, ...bytes]).toString("hex")}`, 700);
    session.advance(2700);
    greet("02", 2800);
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
