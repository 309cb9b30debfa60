import { describe, expect, test } from "vitest";
import { DRIVE_ORDER, ZEROS } from "../wheels.ts";
import { BusScheduler } from "./bus-scheduler.ts";
import { packCanId, ReadSpec, RunSpec, unpackCanId } from "./can-protocol.ts";
import { EscState } from "./esc.ts";
import { all, telemetryWith } from "./telemetry.fixture.ts";
import { Telemetry } from "./telemetry.ts";

const LIMITS = { acceleration: 1000, braking: 2000 };
const AT_REST = { speeds: ZEROS, degrees: undefined, halted: false, wheelMayBeTurning: false };
const REPLY_MS = 10;
const NOISE = { id: 0x7ff, data: new Uint8Array(8) };
const nameOf = (specs, spec) => Object.keys(specs).find((name) => specs[name] === spec);

/** A frame's kind is "poll", "zeros", or the name of its `RunSpec`. */
function decode({ id, data }) {
  const { read, spec, node } = unpackCanId(id);
  if (read) return { kind: "poll", wheel: DRIVE_ORDER[node], quantity: nameOf(ReadSpec, spec) };
  const values = [...new Int16Array(data.buffer)];
  const isZeros = spec === RunSpec.speed && !values.some(Boolean);
  return { kind: isZeros ? "zeros" : nameOf(RunSpec, spec), values };
}

function replyTo({ id }, value) {
  const data = new Uint8Array(Float32Array.of(value, 0).buffer);
  return { id: packCanId({ ...unpackCanId(id), reply: true }), data };
}

/** A scheduler on a simulated clock. Each motor answers polls from `answers`, unless `answers.heard` is false. */
function start(silenceMs = 20) {
  const telemetry = new Telemetry(["faults", "speed", "state"], 500);
  const bus = new BusScheduler(silenceMs, LIMITS, telemetry);
  const answers = { heard: true, faults: 0, speed: 0, state: EscState.run };
  const wanted = { ...AT_REST };
  const rig = { bus, telemetry, answers, now: 0, run, runUntil };
  let reply = null;

  /** Changes the setpoints, runs for `ms`, and returns the frames sent. Their times are from the start of this call. */
  function run(ms, changes = {}) {
    Object.assign(wanted, changes);
    const startedAt = rig.now;
    const frames = [];
    while (rig.now < startedAt + ms) {
      if (reply?.at <= rig.now) {
        bus.receive(reply.frame, rig.now);
        reply = null;
      }
      bus.advance(rig.now);
      const { frame, wakeAt } = bus.step(wanted, rig.now);
      if (frame) {
        const sent = { at: rig.now - startedAt, ...decode(frame) };
        frames.push(sent);
        if (sent.kind === "poll" && answers.heard)
          reply = { at: rig.now + REPLY_MS, frame: replyTo(frame, answers[sent.quantity]) };
      }
      if (!(wakeAt > rig.now)) throw new Error("the scheduler would spin");
      rig.now = Math.min(wakeAt, reply?.at ?? wakeAt, startedAt + ms);
    }
    return frames;
  }

  /** Runs until 1 ms after the next frame of this kind. */
  function runUntil(kind, changes = {}) {
    for (let ms = 0; ms < 3000; ms++) if (run(1, changes)[0]?.kind === kind) return;
    throw new Error(`no ${kind} frame was sent`);
  }
  return rig;
}

function idle() {
  const rig = start();
  rig.run(5000);
  expect(rig.bus.resting).toBe(true);
  return rig;
}

function driving() {
  const rig = idle();
  rig.run(1000, { speeds: all(400) });
  expect(rig.bus.setpoints).toEqual(all(400));
  return rig;
}

const timesOf = (frames, kind) => frames.filter((frame) => frame.kind === kind).map(({ at }) => at);
const gapsOf = (times) => times.slice(1).map((at, index) => at - times[index]);
const summary = (frames) => frames.map(({ at, kind }) => `${at} ${kind}`);

test("a new scheduler does not claim that the wheels rest, or that a start is delayed", () => {
  const { bus } = start();
  expect([bus.resting, bus.startGuard.delaying]).toEqual([false, false]);
});

describe("the order of frames", () => {
  test("zeros come first, then a poll, then steering, then acknowledgements", () => {
    const { bus, run } = start();
    bus.acknowledge();
    expect(summary(run(201, { degrees: all(90) }))).toEqual([
      "0 zeros",
      "20 poll",
      "50 position",
      "70 acknowledge",
      "100 zeros",
      "120 poll",
      "150 acknowledge",
      "170 acknowledge",
      "200 zeros",
    ]);
  });

  test("other frames may delay a speed frame by up to 10 ms, but never a braking one", () => {
    expect(timesOf(start().run(201), "zeros")).toEqual([0, 100, 200]);
    const { run } = start(21);
    expect(summary(run(105, { speeds: all(40) }))).toEqual(["0 speed", "21 poll", "52 poll", "100 speed"]);
    expect(summary(start(18).run(105, { speeds: all(40) }))).toEqual([
      "0 speed",
      "18 poll",
      "46 poll",
      "74 poll",
      "102 speed",
    ]);
  });

  test("at a long silence the cycle stretches, so that it still holds a poll and a command", () => {
    const { bus, run } = start(40);
    bus.acknowledge();
    expect(summary(run(131))).toEqual(["0 zeros", "40 poll", "90 acknowledge", "130 zeros"]);
  });

  test("a poll that ends exactly when the zeros are due still goes before them", () => {
    expect(summary(start(26).run(101))).toEqual(["0 zeros", "26 poll", "62 poll", "100 zeros"]);
  });

  test("steering is sent once for each change, at most every 200 ms", () => {
    const { run, runUntil } = idle();
    runUntil("position", { degrees: all(90) });
    const frames = run(1000, { degrees: [90, 90, 90, 45] }).filter(({ kind }) => kind === "position");
    expect(frames).toEqual([{ at: 199, kind: "position", values: [90, 90, 90, 45] }]);
  });
});

describe("the silence", () => {
  test("a poll without an answer holds the bus for 30 ms, and such polls make the motors silent", () => {
    const { run, answers, telemetry } = start(5);
    answers.heard = false;
    expect(summary(run(70))).toEqual(["0 zeros", "5 poll", "35 poll", "65 poll"]);
    run(1000);
    expect(telemetry.silent.size).toBe(4);
  });

  test("each poll without an answer is counted as missed once, after 30 ms", () => {
    const { bus, run, answers, telemetry } = start(5);
    const missed = [];
    telemetry.timeOut = ({ askedAt }) => missed.push(askedAt);
    answers.heard = false;
    run(10);
    bus.advance(34);
    expect(missed).toEqual([]);
    bus.advance(35);
    bus.advance(35);
    expect(missed).toEqual([5]);
  });

  test("another node's frame does not count as the awaited answer", () => {
    const { bus, run, answers } = start(5);
    answers.heard = false;
    run(10);
    expect(bus.receive(NOISE, 10)).toBeUndefined();
    expect(summary(run(30))).toEqual(["25 poll"]);
    expect(bus.receive({ id: 0x742, data: new Uint8Array(8) }, 40)).toBe("LB");
  });

  test("a node that never stops talking cannot hold back the brakes", () => {
    const rig = driving();
    rig.runUntil("speed");
    const frames = [];
    for (let ms = 1; ms <= 50; ms++) {
      rig.bus.receive(NOISE, rig.now);
      frames.push(...rig.run(1, { speeds: ZEROS }).map(({ kind }) => `${ms} ${kind}`));
    }
    expect(frames).toEqual(["50 zeros"]);
  });
});

describe("at rest", () => {
  test("zeros are repeated about once a second", () => {
    const gaps = gapsOf(timesOf(idle().run(10_000), "zeros"));
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(1000);
    expect(Math.max(...gaps)).toBeLessThanOrEqual(1200);
  });

  test("a frame may wait 200 ms for another wake-up, unless it is a command", () => {
    const rig = idle();
    rig.runUntil("zeros");
    const { wakeAt } = rig.bus.step(AT_REST, rig.now);
    expect(rig.bus.step({ ...AT_REST, degrees: all(90) }, rig.now).wakeAt).toBe(rig.now + 19);
    expect(rig.bus.step(AT_REST, wakeAt - 201).frame).toBeUndefined();
    expect(rig.bus.step(AT_REST, wakeAt - 200).frame).toBeDefined();
  });

  test("a reply that shows a speed ends the rest at once", () => {
    const { bus, now } = idle();
    bus.receive(replyTo({ id: 0x300 }, 300), now);
    expect(bus.resting).toBe(false);
  });

  test("an idle motor's start is counted, and keeps the speeds at 100 rpm", () => {
    const rig = start();
    rig.answers.state = EscState.idle;
    rig.run(5000);
    rig.run(1000, { speeds: all(400) });
    expect(rig.bus.setpoints).toEqual(all(100));
    expect(rig.bus.startGuard.starts[0][1]).toBeGreaterThan(5000);
  });

  test("zeros keep the braking pace while a wheel may be turning", () => {
    expect(new Set(gapsOf(timesOf(idle().run(1000, { wheelMayBeTurning: true }), "zeros")))).toEqual(
      new Set([100]),
    );
  });

  test("a new speed goes out as soon as the bus is free", () => {
    const { run, runUntil, bus } = idle();
    runUntil("zeros");
    expect(bus.seenToRest("RF")).toBe(true);
    expect(run(20, { speeds: all(400) })).toEqual([{ at: 19, kind: "speed", values: all(20) }]);
    expect([bus.resting, bus.seenToRest("RF")]).toEqual([false, false]);
  });

  test("a delayed start goes out as soon as it is allowed", () => {
    const rig = start();
    rig.answers.state = EscState.idle;
    rig.run(5000);
    rig.bus.startGuard.starts = all([1234, 2000]);
    const [firstAt] = timesOf(rig.run(2000, { speeds: all(400) }), "speed");
    const lateMs = 5000 + firstAt - (1234 + 5200);
    expect(lateMs).toBeGreaterThanOrEqual(0);
    expect(lateMs).toBeLessThanOrEqual(100);
  });
});

describe("the emergency stop", () => {
  test("its frame takes the first free turn, even from a speed frame, and only zeros follow", () => {
    const { run, runUntil } = driving();
    runUntil("speed");
    const frames = run(500, { halted: true });
    expect(summary(frames.slice(0, 2))).toEqual(["19 stop", "39 zeros"]);
    expect(timesOf(frames, "speed")).toEqual([]);
  });

  test("keeps asking for the state of each motor that is not known to be off", () => {
    const { telemetry, takeUrgent } = telemetryWith();
    const bus = new BusScheduler(20, LIMITS, telemetry);
    const kinds = [];
    for (const now of [150, 160, 170]) {
      const { frame } = bus.step({ ...AT_REST, halted: true }, now);
      kinds.push(frame && decode(frame).kind);
      expect(takeUrgent()).toEqual(["LB state", "LF state", "RB state", "RF state"]);
    }
    expect(kinds).toEqual(["zeros", undefined, "poll"]);
  });

  test("is carried through after an early release, until the motors report idle", () => {
    const { run, answers } = driving();
    run(1, { halted: true });
    const frames = run(1000, { halted: false });
    expect(timesOf(frames, "stop").length).toBeGreaterThan(1);
    expect(timesOf(frames, "speed")).toEqual([]);
    answers.state = EscState.idle;
    expect(timesOf(run(1000), "speed")).not.toEqual([]);
  });

  test("keeps the bus busy at rest only until the motors report idle, and holds the speeds at zero", () => {
    const { run, answers } = idle();
    expect(timesOf(run(1000, { halted: true }), "zeros").length).toBeGreaterThan(7);
    answers.state = EscState.idle;
    run(1000);
    const frames = run(2000, { speeds: all(400) });
    expect([timesOf(frames, "speed"), timesOf(frames, "stop")]).toEqual([[], []]);
    expect(timesOf(frames, "zeros").length).toBeLessThan(3);
  });
});

describe("after a gap", () => {
  test("a restart brakes at once, repeats the steering, and awaits no earlier answer", () => {
    const { bus, run, runUntil, answers } = idle();
    run(300, { degrees: all(90) });
    answers.heard = false;
    runUntil("poll");
    bus.restart();
    expect(bus.resting).toBe(false);
    const frames = run(100);
    expect([summary(frames)[0], timesOf(frames, "position").length]).toEqual(["19 zeros", 1]);
  });

  test("after a restart the zeros are counted again, and then the wheels rest", () => {
    const { bus, run } = idle();
    bus.restart();
    run(800);
    expect(bus.resting).toBe(false);
    run(1000);
    expect([bus.resting, bus.seenToRest("RF")]).toEqual([true, true]);
  });

  test("a motor that comes back gets ten zero frames before the wheels count as resting", () => {
    const { bus, run, runUntil } = idle();
    runUntil("zeros");
    bus.restartBraking();
    expect(bus.resting).toBe(false);
    expect(timesOf(run(900), "zeros")).toEqual([99, 199, 299, 399, 499, 599, 699, 799, 899]);
    expect(bus.resting).toBe(false);
    run(1000);
    expect(bus.resting).toBe(true);
  });
});

describe("the ramp begins again from zero", () => {
  test("for a motor with a fault", () => {
    const { bus, run, runUntil } = driving();
    runUntil("speed");
    run(1);
    bus.receive(replyTo({ id: 0x341 }, 0x40), 0);
    runUntil("speed");
    expect(bus.setpoints).toEqual([400, 100, 400, 400]);
  });

  test("for a motor that was sent zero and is not known to run", () => {
    const { bus, runUntil, telemetry, answers } = driving();
    runUntil("zeros", { speeds: ZEROS });
    answers.heard = false;
    telemetry.invalidate("LB", "state");
    runUntil("speed", { speeds: all(400) });
    expect(bus.setpoints).toEqual([220, 220, 20, 220]);
  });
});

test("a driven motor whose state is unknown keeps its speed", () => {
  const { bus, runUntil, telemetry, answers } = driving();
  runUntil("speed");
  answers.heard = false;
  telemetry.invalidate("LB", "state");
  runUntil("speed");
  expect(bus.setpoints).toEqual(all(400));
});
