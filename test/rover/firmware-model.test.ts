// Runs the firmware's logic against the simulated motor boards. Time is simulated, so timings can be asserted.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { all, gaps, start, ZERO_DATA } from "./firmware-rig.ts";

// What the rover's original ROS 2 firmware node sent on the CAN bus for each input.
const { node } = JSON.parse(readFileSync(new URL("../vectors/rover-can.json", import.meta.url), "utf8"));

test.each(node.filter(({ event, crashes }) => event === "drive_speed_input" && !crashes))(
  "speeds $value settle on the original's signs, order and truncation",
  ({ value, frames }) => {
    const { run, sent } = start();
    run(100, all(0));
    run(4000, value);
    expect(sent(0x20).at(-1).data).toBe(frames[0].data);
  },
);

test("starts by braking, then acknowledges each motor in the original's order", () => {
  const { run, rover } = start();
  run(500);
  const frames = rover.frames();
  expect(frames[0]).toMatchObject({ id: 0x20, data: ZERO_DATA });
  expect(frames.map(({ id }) => id).filter((id) => id >> 4 === 0x11)).toEqual([0x110, 0x113, 0x112, 0x111]);
});

test.each([1000, 400])("accelerates at no more than %d rpm/s", (limit) => {
  const { run, drive, wheels } = start({ acceleration_limit: limit });
  drive(100);
  run(300, all(0));
  run(2000, all(3200));
  expect(wheels("rpm")[0]).toBeLessThanOrEqual(limit * 2.1);
  expect(wheels("rpm")[0]).toBeGreaterThan(limit * 1.8);
});

test("a reversal brakes at the braking limit, then accelerates at the acceleration limit", () => {
  const { run, drive, wheels } = start();
  drive(2000);
  run(2000, all(-2000));
  expect(wheels("rpm")[0]).toBeGreaterThan(-1100);
  expect(wheels("rpm")[0]).toBeLessThan(-800);
});

describe("stopping", () => {
  test.each([2000, 1000])("silence brakes within 600 ms, at %d rpm/s, until the wheels rest", (limit) => {
    const rig = start({ braking_limit: limit });
    rig.drive(3200);
    const lastCommandAt = rig.now - 50;
    rig.run(450 + (3200 / limit) * 1000 + 150);
    const zeros = rig.sent(0x20, lastCommandAt).filter(({ data }) => data === ZERO_DATA);
    expect(zeros[0].timeMs - lastCommandAt).toBeLessThan(560);
    expect(Math.min(...gaps(zeros))).toBeGreaterThanOrEqual((200 / limit) * 1000);
    expect(rig.wheels("rpm")).toEqual(all(0));
    rig.run(2000, all(3200));
    expect([rig.wheels("rpm"), rig.firmware.stop]).toEqual([all(0), "command timed out"]);
  });

  test("a new process brakes wheels whose speed it does not know, and only then reports them at rest", () => {
    const rig = start();
    rig.drive(3200);
    rig.boot();
    while (!rig.firmware.resting && rig.now < 10_000) rig.run(10, all(3200));
    expect([rig.firmware.resting, rig.wheels("rpm")]).toEqual([true, all(0)]);
  });

  test("a motor that is still aligning, and so ignores zeros, is not reported at rest", () => {
    const rig = start({}, { coldStart: true });
    rig.run(3000, all(0));
    rig.run(100, all(400));
    rig.firmware.disable("shutting down");
    while (!rig.firmware.resting && rig.now < 10_000) rig.run(10);
    rig.rover.advanceTo(rig.now + 5000);
    expect([rig.firmware.resting, rig.wheels("rpm")]).toEqual([true, all(0)]);
  });

  test("after the bus returns, the first frame brakes and a held throttle does nothing", () => {
    const rig = start();
    rig.drive(1000);
    rig.firmware.setConnected(false);
    rig.run(100, all(0));
    rig.run(1000, all(1000));
    expect([rig.wheels("rpm"), rig.firmware.motor("RF").ok]).toEqual([all(1000), false]);
    const { frameCount } = rig.rover.state();
    rig.firmware.setConnected(true);
    rig.run(1000, all(1000));
    expect(rig.rover.frames(frameCount)[0]).toMatchObject({ id: 0x20, data: ZERO_DATA });
    expect([rig.wheels("rpm"), rig.firmware.stop]).toEqual([all(0), "no CAN bus"]);
  });

  test("a refused frame stops the rover", () => {
    const rig = start();
    rig.drive(400);
    rig.firmware.frameRefused();
    rig.run(1000, all(400));
    expect([rig.wheels("rpm"), rig.firmware.stop]).toEqual([all(0), "CAN bus full"]);
  });

  test("a CAN node that floods the bus cannot delay braking", () => {
    const rig = start();
    rig.drive(1000);
    for (let i = 0; i < 400; i++) {
      rig.firmware.receive({ id: 0x7ff, data: new Uint8Array(8) }, rig.now);
      rig.run(5);
    }
    expect(rig.wheels("rpm")).toEqual(all(0));
  });

  test("a fault stops the other wheels, and one acknowledgement reaches all four motors", () => {
    const rig = start();
    rig.drive(400);
    rig.rover.wheels[1].esc.raiseFault(0x40);
    rig.run(1500, all(400));
    expect([rig.wheels("rpm")[0], rig.firmware.stop]).toEqual([0, "motor fault"]);
    expect(rig.firmware.motor("LF")).toMatchObject({ ok: false, faults: 0x40, state: 11 });
    for (const { esc } of rig.rover.wheels) esc.raiseFault(0x08);
    rig.firmware.acknowledgeFaults();
    rig.run(1000, all(0));
    expect(rig.wheels("faults")).toEqual(all(0));
    rig.drive(400);
    expect(rig.wheels("rpm")).toEqual(all(400));
  });
});

test("steering reaches all four boards in degrees, offset and clamped, once per change", () => {
  const rig = start({ steering_offsets: [5, -5, 0, 0] });
  rig.run(3000, all(0), () => rig.steer([1.57, 0, 3.14, 0.79]));
  const [RF, LF, LB, RB] = rig.wheels("steeringTarget").map(Math.round);
  expect({ RF, RB, LB, LF }).toEqual({ RF: 95, RB: 0, LB: 170, LF: 45 });
  expect(rig.sent(0xb0)).toHaveLength(1);
});

describe("a full bus: changing speeds, steering and a held acknowledgement", () => {
  function saturate(parameters) {
    const rig = start({ supply_voltage: 24, ...parameters });
    rig.drive(1000);
    const since = rig.now;
    rig.run(20_000, all(1000), () => {
      rig.command(all(1000 + 300 * Math.sin(rig.now / 700)));
      rig.steer(all(1.5 + Math.sin(rig.now / 500)));
      rig.firmware.acknowledgeFaults();
    });
    return { rig, gapsOf: (id) => gaps(rig.sent(id, since)) };
  }

  test("keeps the gap between frames, and sends each kind of frame often enough", () => {
    const { rig, gapsOf } = saturate({});
    const frames = rig.rover.frames();
    expect(Math.min(...gaps(frames).filter((_, index) => frames[index + 1].fromHost))).toBeGreaterThanOrEqual(
      20,
    );
    expect(Math.max(...gapsOf(0x20))).toBeLessThanOrEqual(112);
    expect(Math.min(...gapsOf(0xb0))).toBeGreaterThanOrEqual(200);
    expect(Math.max(...gapsOf(0xb0))).toBeLessThan(400);
    for (const motor of [0, 1, 2, 3]) {
      expect(gapsOf(0x110 + motor).length).toBeGreaterThan(10);
      for (const id of [0x700, 0x740]) expect(Math.max(...gapsOf(id + motor))).toBeLessThanOrEqual(1000);
      for (const id of [0x720, 0x730, 0x750])
        expect(Math.max(...gapsOf(id + motor))).toBeLessThanOrEqual(4000);
    }
  });

  test("still sends every kind of frame at the longest bus_silence", () => {
    const { gapsOf } = saturate({ bus_silence: 0.04 });
    for (const id of [0x20, 0xb0, 0x111, 0x741, 0x731]) expect(gapsOf(id).length).toBeGreaterThan(0);
  });
});

describe("telemetry", () => {
  test("gives amperes, and volts only when the supply is known", () => {
    const plain = start();
    const supplied = start({ supply_voltage: 24 });
    for (const rig of [plain, supplied]) {
      rig.drive(1600);
      rig.run(4000, all(1600));
    }
    const amperes = expect.closeTo(plain.rover.wheels[0].esc.amps, 2);
    expect(plain.firmware.motor("RF")).toEqual({
      ok: true,
      faults: 0,
      rpm: -1600,
      state: 6,
      amperes,
      volts: NaN,
    });
    expect(supplied.firmware.motor("RF").volts).toBeCloseTo((0.45 * 24) / Math.sqrt(3), 2);
  });

  test("forgets a silent motor's readings, and does not take its late reply for another motor's", () => {
    const rig = start();
    rig.drive(400);
    rig.hears = ({ id }) => (id & 15) !== 0;
    rig.run(1200, all(400));
    expect(rig.firmware.motor("RF")).toMatchObject({ ok: false, faults: undefined, rpm: NaN });
    rig.firmware.receive({ id: 0x740, data: Buffer.from("0000804200000000", "hex") }, rig.now);
    expect(["RF", "RB", "LB", "LF"].map((wheel) => rig.firmware.motor(wheel).faults)).toEqual([
      0x40, 0, 0, 0,
    ]);
  });
});
