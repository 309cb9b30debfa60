// Emergency stops, silent motors and the ESCs' start guard, against the simulated boards in simulated time.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { all, gaps, start, ZERO_DATA } from "./firmware-rig.ts";

const BOARDS = [{}, { coldStart: true }, { boost: true }, { coldStart: true, boost: true }];
const stopFrames = (rig) => rig.rover.frames().filter(({ id }) => id === 0 || id >> 4 === 0x10);
const stopIds = (rig) => stopFrames(rig).map(({ id }) => id);

describe("the emergency stop", () => {
  test.each([400, 3200])("switches the motors off from %d rpm with one frame, and holds", (rpm) => {
    const rig = start();
    rig.drive(rpm);
    const pressedAt = rig.now;
    rig.firmware.setEmergencyStop(true);
    rig.run(4000, all(rpm), () => expect(rig.firmware.killSwitch).toBe(false));
    rig.drive(rpm);
    expect(stopIds(rig)).toEqual([0]);
    expect(stopFrames(rig)[0].timeMs - pressedAt).toBeLessThan(35);
    expect([rig.wheels("rpm"), rig.wheels("state"), rig.wheels("faults")]).toEqual(all(all(0)).slice(1));

    rig.firmware.setEmergencyStop(false);
    rig.run(1000, all(rpm));
    expect([rig.wheels("rpm"), rig.firmware.stop]).toEqual([all(0), "emergency stop released"]);
    rig.drive(400);
    expect(rig.wheels("rpm")).toEqual(all(400));
  });

  test.each([true, false])("repeats a lost frame (answers heard: %s)", (heard) => {
    const rig = start();
    rig.drive(1000);
    let lost = 0;
    rig.reaches = ({ id }) => (id !== 0 && id >> 4 !== 0x10) || ++lost > 2;
    rig.hears = () => heard;
    rig.firmware.setEmergencyStop(true);
    rig.run(heard ? 1500 : 4000);
    expect([rig.wheels("state"), rig.wheels("faults")]).toEqual([all(0), all(0)]);
  });

  test("sends no stop frame to faulted or idle motors, even after a restart", () => {
    const rig = start();
    rig.drive(400);
    rig.rover.wheels[1].esc.raiseFault(0x40);
    rig.run(1500, all(400));
    rig.firmware.setEmergencyStop(true);
    rig.run(3000);
    expect([rig.wheels("state"), rig.wheels("faults")]).toEqual([
      [0, 11, 0, 0],
      [0, 0x40, 0, 0],
    ]);
    rig.boot();
    rig.run(3000);
    expect(stopIds(rig)).toEqual([0x100, 0x102, 0x103]);
  });

  test("is completed after a restart, even if it is released early", () => {
    const rig = start({ braking_limit: 500 });
    rig.drive(3200);
    rig.firmware.setEmergencyStop(true);
    rig.boot();
    rig.run(50);
    rig.firmware.setEmergencyStop(false);
    rig.run(50, all(0));
    const states = new Set();
    rig.run(7000, all(400), () => states.add(rig.wheels("state")[0]));
    expect([states.has(0), rig.wheels("rpm"), rig.wheels("faults")]).toEqual([true, all(400), all(0)]);
  });
});

describe("motors that stop answering", () => {
  test("a dead bus holds the gate closed and calls for the kill switch, and its return brakes at once", () => {
    const rig = start();
    rig.drive(3200);
    rig.reaches = () => false;
    rig.run(900, all(3200));
    expect(rig.firmware).toMatchObject({ stop: "no motor answers", killSwitch: true });
    rig.run(5000, all(0));
    expect([rig.wheels("rpm"), rig.firmware.stop]).toEqual([all(3200), "no motor answers"]);
    rig.reaches = () => true;
    rig.run(1850, all(3200));
    expect([rig.wheels("rpm"), rig.firmware.killSwitch]).toEqual([all(0), false]);
    rig.drive(400);
    expect(rig.wheels("rpm")).toEqual(all(400));
  });

  test("wheels that were seen to rest need no kill switch", () => {
    const rig = start();
    rig.run(3000, all(0));
    rig.reaches = () => false;
    rig.run(3000, all(0));
    expect(rig.firmware).toMatchObject({ stop: "no motor answers", killSwitch: false });
  });

  test("one silent motor is a stop, after which the other three may drive", () => {
    const rig = start();
    rig.drive(400);
    rig.hears = ({ id }) => (id & 15) !== 2;
    rig.run(2000, all(400));
    expect([rig.wheels("rpm"), rig.firmware.stop, rig.firmware.killSwitch]).toEqual([
      all(0),
      "motor silent",
      true,
    ]);
    rig.drive(400);
    expect(rig.wheels("rpm")).toEqual([400, 400, 0, 400]);
  });
});

describe.each(BOARDS)("with the boards %j", (boards) => {
  test("a start from idle keeps to the acceleration limit, and sets off no boost", () => {
    const rig = start({}, boards);
    rig.run(3000, all(0));
    const samples = [];
    rig.run(5000, all(3200), () => {
      samples.push(rig.wheels("rpm")[0]);
      expect(rig.rover.wheels[0].esc.amps).toBeLessThan(10);
    });
    expect(Math.max(...samples.slice(10).map((rpm, index) => rpm - samples[index]))).toBeLessThanOrEqual(550);
    expect(rig.wheels("rpm")).toEqual(all(3200));
  });

  test.each([false, true])("quick taps never trip the start guard (restarts between: %s)", (restarts) => {
    const rig = start({}, boards);
    let delayed = false;
    for (let tap = 0; tap < 30; tap++) {
      if (restarts) rig.boot();
      rig.run(450, all(0));
      rig.run(100, all(400));
      delayed ||= rig.firmware.delayingStart;
      rig.run(50, all(0));
      expect(rig.wheels("faults")).toEqual(all(0));
    }
    rig.run(7000, all(400));
    expect([delayed, rig.wheels("rpm"), rig.firmware.stop]).toEqual([true, all(400), undefined]);
  });

  test("under random events, a closed gate means zeros and then rest, and no motor faults", () => {
    const kinds = [
      "zero",
      "zero",
      "zero",
      "go",
      "go",
      "go",
      "go",
      "wait",
      "bad",
      "stale",
      "latch",
      "release",
      "release",
      "unplug",
      "crash",
    ];
    const rpm = fc.integer({ min: -3200, max: 3200 });
    const event = fc.tuple(
      fc.constantFrom(...kinds),
      fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 300, max: 3000 })),
      rpm,
      rpm,
    );
    fc.assert(
      fc.property(fc.array(event, { minLength: 10, maxLength: 30 }), (events) => {
        const rig = start({}, boards);
        let armed = false;
        let commandAt = 0;
        let closedAt = 0;
        const close = () => {
          if (armed) closedAt = rig.now;
          armed = false;
        };
        const expire = () => {
          if (rig.now - commandAt >= 500) close();
        };
        rig.reaches = ({ id, data }) => {
          expire();
          if (!armed && id === 0x20) expect(Buffer.from(data).toString("hex")).toBe(ZERO_DATA);
          if (!armed) expect(id).not.toBe(0xb0);
          return true;
        };
        for (const [kind, ms, right, left] of events) {
          if (kind === "bad") rig.command([right, Number.NaN, left, left]);
          if (kind === "stale" && armed) rig.command(all(right), { ageMs: 500 + ms });
          if (kind === "latch" || kind === "release") rig.firmware.setEmergencyStop(kind === "latch");
          if (kind === "crash") rig.boot();
          if (kind === "unplug") {
            rig.firmware.setConnected(false);
            rig.run(ms);
            rig.firmware.setConnected(true);
            closedAt = rig.now;
          }
          if (["bad", "stale", "latch", "crash", "unplug"].includes(kind)) close();
          // Every stop is tried with the throttle held.
          let speeds = [right || 1, left, left, right];
          if (kind === "zero") speeds = all(0);
          if (kind === "wait") speeds = undefined;
          rig.run(ms, speeds, () => {
            expire();
            commandAt = rig.now;
            armed ||= kind === "zero" && !rig.firmware.emergencyStop;
            rig.steer(all((rig.now / 1000) % 3));
            if (armed) expect(rig.command(all(0), { sender: "second" })).toBe(false);
            expect(rig.firmware.stop === undefined, rig.firmware.stop).toBe(armed);
          });
          if (!armed && rig.now - closedAt > 2000) expect(rig.wheels("rpm").map(Math.abs)).toEqual(all(0));
          expect(rig.wheels("faults")).toEqual(all(0));
        }
      }),
      { seed: 5, numRuns: Number(process.env.BOGIE_RUNS ?? 25) },
    );
  });
});

test("a press or a release is on the bus within 35 ms, whenever it falls among the polls", () => {
  const rig = start();
  rig.drive(400);
  const delays = [];
  for (let edge = 0; edge < 100; edge++) {
    const edgeAt = rig.now;
    const pressed = edge % 2 === 1;
    rig.run(700 + 7 * edge, all(pressed ? 400 : 0));
    const first = rig.sent(0x20, edgeAt).find(({ data }) => (data !== ZERO_DATA) === pressed);
    delays.push(first.timeMs - edgeAt);
  }
  delays.sort((a, b) => a - b);
  expect(delays[50]).toBeLessThan(15);
  expect(delays[99]).toBeLessThan(35);
});

test("a new process spaces its zero frames to match the braking limit", () => {
  const rig = start({ braking_limit: 1000 });
  rig.run(2000);
  expect(new Set(gaps(rig.sent(0x20)).map((gap) => Math.floor(gap / 10)))).toEqual(new Set([20]));
});
