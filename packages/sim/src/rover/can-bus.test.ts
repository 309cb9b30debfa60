import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CanBus } from "./can-bus.ts";
import { Esc } from "./esc.ts";
import { fromHex } from "./frames.ts";

const vectors = JSON.parse(
  readFileSync(new URL("../../../../test/vectors/rover-can.json", import.meta.url), "utf8"),
);

const recorded = ({ id, data }) => ({ id, data: fromHex(data) });
const toOneBoard = (id, value = 0) => ({ id, data: new Uint8Array(Float32Array.of(value).buffer) });
const toAllBoards = (id, ...values) => ({ id, data: new Uint8Array(Int16Array.from(values).buffer) });
const speeds = (rpm) => toAllBoards(0x020, rpm, rpm, rpm, rpm);
const STOP = toOneBoard(0x000);

function rig(options = {}) {
  const replies = [];
  const bus = new CanBus((frame, atMs, fromHost) => {
    if (!fromHost)
      replies.push({ ...frame, atMs, value: new DataView(frame.data.buffer).getFloat32(0, true) });
  }, options);
  let now = 0;
  const wait = (ms) => {
    now += ms;
    bus.advanceTo(now);
  };
  const send = (frame, thenWaitMs = 30) => {
    bus.send(frame);
    wait(thenWaitMs);
  };
  const read = (id) => {
    replies.length = 0;
    send(toOneBoard(id), 40);
    return replies[0]?.value;
  };
  const { esc, steering } = bus.wheels[0];
  const setpoints = () => bus.wheels.map((wheel) => wheel.esc.setpoint);
  return { bus, replies, wait, send, read, esc, steering, setpoints, rpm: () => esc.motor.rpmAt(now) };
}

function running(rpm, options = {}) {
  const rover = rig(options);
  rover.send(speeds(rpm), 300);
  return rover;
}

describe("recordings of the real firmware's parser", () => {
  test.each(vectors.calls)("$op $frame.idHex $frame.data", (call) => {
    const { bus, send, replies, setpoints } = rig();
    send(recorded(call.frame));
    expect(replies.map(({ id }) => id)).toEqual(call.replyId === null ? [] : [call.replyId]);
    expect(setpoints()).toEqual((call.firmwareRpm ?? [0, 0, 0, 0]).map((rpm) => expect.closeTo(rpm, 3)));
    expect(bus.wheels.map(({ steering }) => steering.target)).toEqual(
      bus.wheels.map(({ name }) =>
        expect.closeTo(call.op === "steer" && call.node.startsWith(name) ? call.firmwareDegrees : 90, 2),
      ),
    );
  });

  test.each(vectors.escSequences)("$what", ({ node, steps }) => {
    // The recording's motor starts at once.
    const esc = new Esc(node, () => {}, { startMs: 0 });
    for (const { atMs, frame, ...expected } of steps) {
      esc.advanceTo(atMs);
      esc.receive(recorded(frame));
      let busyMs = 0;
      for (esc.advanceTo(atMs + 10); esc.deaf; ) esc.advanceTo(atMs + 10 + ++busyMs);
      expect({ rpm: esc.setpoint, state: esc.motor.state, faults: esc.motor.faults, busyMs }).toEqual(
        expected,
      );
    }
  });
});

describe("ESC reception", () => {
  test("there is no watchdog: the last setpoint holds through an hour of silence", () => {
    const { wait, rpm } = running(1500);
    wait(3_600_000);
    expect(rpm()).toBe(1500);
  });

  test("a frame is parsed 10 ms after it arrives", () => {
    const { send, wait, esc } = rig();
    send(speeds(400), 10);
    expect(esc.setpoint).toBe(0);
    wait(0.5);
    expect(esc.setpoint).toBe(400);
  });

  test("of a burst only the last frame counts", () => {
    const { send, wait, setpoints } = rig();
    for (const node of [0, 1, 2, 3]) send(toOneBoard(0x120 + node, 400), 0);
    wait(50);
    expect(setpoints()).toEqual([0, 0, 0, 400]);
  });

  test("a frame that arrives during the wait is parsed twice", () => {
    const { send, esc } = running(1000);
    send(toOneBoard(0x3f4), 5);
    send(speeds(3000));
    expect(esc.setpoint).toBe(1400);
  });

  test("a steering frame erases a speed frame", () => {
    const { send, setpoints } = rig();
    send(speeds(400), 5);
    send(toOneBoard(0x1b4, 45));
    expect(setpoints()).toEqual([0, 0, 0, 0]);
  });

  test("a reply erases the frame in every receive buffer but its sender's", () => {
    const { bus, send, wait, setpoints } = rig();
    send(toOneBoard(0x341), 9.9);
    // The speed frame gets the bus just before ESC 1 answers.
    wait(0.2);
    bus.send(speeds(400));
    wait(50);
    expect(setpoints()).toEqual([0, 400, 0, 0]);
  });

  test("frames 20 ms apart each count once", () => {
    const { send, setpoints } = running(1000);
    for (let i = 0; i < 5; i++) send(speeds(3000), 20);
    expect(setpoints()).toEqual([2000, 2000, 2000, 2000]);
  });

  test("an acknowledgement to all, a read to all, a reply and NaN do nothing", () => {
    const { send, esc, replies, setpoints } = rig();
    esc.raiseFault(0x40);
    for (const frame of [
      toOneBoard(0x010),
      toAllBoards(0x220, 400, 400, 400, 400),
      toOneBoard(0x521, 400),
      toOneBoard(0x121, NaN),
    ])
      send(frame);
    expect([esc.motor.faults, replies, setpoints()]).toEqual([0x40, [], [0, 0, 0, 0]]);
  });
});

describe("ESC speed", () => {
  test("from idle it ramps to the whole setpoint in 200 ms, in the start state", () => {
    const { send, wait, esc, rpm } = rig();
    send(speeds(3000), 110.25);
    expect([esc.motor.state, rpm()]).toEqual([4, 1500]);
    wait(100);
    expect([esc.motor.state, rpm()]).toEqual([6, 3000]);
  });

  test("the first start after power-up aligns for 700 ms, and ignores even a zero meanwhile", () => {
    const { send, wait, esc, rpm } = rig({ coldStart: true });
    send(speeds(400), 100);
    send(speeds(0), 600);
    expect([esc.motor.state, rpm()]).toEqual([2, 0]);
    wait(220);
    expect([esc.motor.state, rpm()]).toEqual([6, 400]);
    send(STOP, 300);
    send(speeds(400));
    expect(esc.motor.state).toBe(4);
  });

  test("while running, one frame moves it 200 rpm over 100 ms", () => {
    const { send, wait, rpm } = running(3200);
    send(speeds(0), 60.25);
    expect(rpm()).toBe(3100);
    wait(5000);
    expect(rpm()).toBe(3000);
  });

  test("a step that ends under 50 rpm ends at 0, still running", () => {
    const { send, esc } = running(230);
    send(speeds(-1000));
    expect([esc.setpoint, esc.motor.state]).toEqual([0, 6]);
  });

  test.each([0, -400])("while starting, %i stops the motor", (rpm) => {
    const { send, esc } = rig();
    send(speeds(400), 50);
    send(speeds(rpm));
    expect([esc.setpoint, esc.motor.state, esc.deaf]).toEqual([0, 0, true]);
  });

  test("while starting, another speed the same way is dropped", () => {
    const { send, rpm } = rig();
    send(speeds(400), 50);
    send(speeds(500), 500);
    expect(rpm()).toBe(400);
  });

  test("it reports its reference, raw counts, and a current of at most 9.34 A", () => {
    const { send, read, wait } = rig();
    send(speeds(3200), 20);
    expect(read(0x330) * 0.001836).toBeCloseTo(9.34, 1);
    wait(200);
    expect([read(0x300), read(0x350), read(0x340), read(0x370)]).toEqual([3200, 6, 0, 69]);
    expect(read(0x320)).toBeGreaterThan(10_000);
    expect([read(0x310), read(0x360)]).toEqual([undefined, undefined]);
  });
});

describe("ESC stops and faults", () => {
  test("a stop steps down about 200 rpm per 100 ms, deaf until it has waited 250 ms more", () => {
    const { send, wait, read, rpm, replies } = running(3200);
    send(STOP, 510);
    expect(rpm()).toBeCloseTo(2167, -1);
    expect(read(0x370)).toBeUndefined();
    wait(1210);
    expect([rpm(), replies]).toEqual([0, []]);
    // The ping was still in the receive buffer.
    wait(20);
    expect(replies.map(({ value }) => value)).toEqual([69]);
  });

  test("stopping a faulted motor makes it deaf for 2 s and adds driver protection", () => {
    const { send, wait, esc } = running(1000);
    esc.raiseFault(0x40);
    send(STOP, 2000);
    expect([esc.deaf, esc.motor.faults]).toEqual([true, 0x40]);
    wait(20);
    expect([esc.deaf, esc.motor.faults]).toEqual([false, 0x440]);
  });

  test("starts more than 2.5 s apart never trip the start guard", () => {
    const { send, esc } = rig();
    for (let i = 0; i < 6; i++) {
      send(speeds(300), 1300);
      expect(esc.motor.state).toBe(6);
      send(STOP, 1300);
    }
  });

  test("a fault lets the wheel coast, and can be acknowledged only once it is over", () => {
    const { send, read, esc, rpm } = running(1000);
    esc.raiseFault(0x08, true);
    send(speeds(1000), 600);
    send(toOneBoard(0x110));
    expect([rpm(), read(0x350), read(0x340)]).toEqual([0, 10, 0x08]);
    esc.motor.endFault();
    expect(read(0x350)).toBe(11);
    send(toOneBoard(0x110));
    expect([read(0x350), read(0x340)]).toEqual([0, 0]);
  });

  test("the 2026 firmware boosts to 18 A, deaf for 300 ms, when the command is over 200 rpm ahead", () => {
    const { send, wait, esc } = running(1000, { boost: true });
    send(speeds(3000), 50);
    expect(esc.deaf).toBe(false);
    send(speeds(3000), 300);
    expect([esc.deaf, esc.amps]).toEqual([true, 18]);
    wait(20);
    expect(esc.deaf).toBe(false);
  });

  test("the 2026 firmware stops after 2 s of boosting", () => {
    const { send, wait, esc, rpm } = running(400, { boost: true });
    for (let i = 0; i < 46; i++) send(speeds(3200), 50);
    expect([esc.setpoint, esc.deaf]).toEqual([0, true]);
    send(speeds(0));
    wait(2000);
    expect(rpm()).toBe(0);
  });
});

describe("steering boards", () => {
  test("a broadcast is ordered RF, RB, LB, LF, and a burst loses nothing", () => {
    const { bus, send } = rig();
    send(toAllBoards(0x0b0, 10, 20, 30, 400), 0);
    send(toOneBoard(0x1b4, 15), 2000);
    expect(bus.wheels.map(({ steering }) => Math.round(steering.degrees))).toEqual([15, 40, 30, 20]);
  });

  test("a stop holds the present angle, which a read reports", () => {
    const { send, read } = rig();
    send(toOneBoard(0x1b4, 0), 250);
    send(toOneBoard(0x080), 2000);
    expect(read(0x394)).toBeCloseTo(60, 1);
  });

  test("touching the limit switch backs off to 170 and cancels the target", () => {
    const { send, steering } = rig();
    send(toOneBoard(0x1b4, 200), 5000);
    expect([steering.degrees, steering.target]).toEqual([170, 170]);
  });

  test("after power-up it seeks the switch, ignoring frames, then goes straight", () => {
    const { send, wait, steering } = rig({ coldStart: true });
    send(toOneBoard(0x1b4, 30), 700);
    expect(steering.degrees).toBeGreaterThan(170);
    wait(2000);
    expect(steering.degrees).toBe(90);
  });
});
