import { expect, test } from "vitest";
import { driving, THROTTLE, ZEROS } from "./controller.fixture.ts";

const SELECT = { select_button: 1 };
const START = { start_button: 1 };
const LATCHED = { stop: "emergency stop", stops: 1, emergencyStop: true };

test.each([
  ["the driver", (rig) => rig.send({ ...THROTTLE, ...SELECT })],
  ["a second sender with a broken stick", (rig) => rig.send({ ...SELECT, l_stick_x: Number.NaN }, "b")],
  [
    "a stale message",
    (rig) => {
      rig.send({}, "b");
      rig.send(SELECT, "b", 9000);
    },
  ],
  [
    "the topic",
    (rig) => {
      rig.controller.emergencyStop(rig.now());
      rig.step();
    },
  ],
])("an emergency stop from %s acts at once, and is repeated until the firmware shows it", (_, play) => {
  const rig = driving();
  play(rig);
  expect(rig.published.at(-1)).toMatchObject({ at: rig.now(), speeds: ZEROS });
  rig.firmware();
  rig.hold({}, 500);
  rig.hold(START, 500);
  expect([rig.sent.emergencyStop.length, rig.sent.reset]).toEqual([10, []]);
  rig.firmware(LATCHED);
  rig.hold({}, 1000);
  expect([rig.sent.emergencyStop.length, rig.status().stop]).toEqual([10, "emergency stop"]);
});

test("only a fresh press of Start at neutral asks for a reset, and arming starts after it", () => {
  const rig = driving();
  rig.send(START);
  rig.firmware(LATCHED);
  rig.hold(START, 200);
  for (const pad of [{}, { ...START, ...THROTTLE }, {}, { ...START, ...SELECT }, {}]) rig.send(pad);
  rig.send(START, "a", 400);
  rig.send(START, "newcomer");
  expect(rig.sent.reset).toEqual([]);
  rig.hold({}, 1000);
  rig.hold(START, 300);
  expect(rig.sent.reset).toHaveLength(1);
  rig.controller.resetEnded();
  rig.firmware({ stops: 1 });
  rig.hold({}, 500);
  expect(rig.status().stop).toBe("emergency stop released");
  rig.hold({}, 100);
  expect(rig.status().stop).toBeNull();
});

test("a Select that a reset overtakes is not lost", () => {
  const rig = driving();
  rig.firmware(LATCHED);
  for (const pad of [{}, START, SELECT, {}]) rig.send(pad);
  rig.firmware(LATCHED);
  rig.controller.resetEnded();
  rig.firmware({ stops: 1 });
  rig.hold({}, 1000);
  expect([rig.status().stop, rig.sent.emergencyStop.at(-1)]).toEqual(["emergency stop", rig.now() - 100]);
});

test("without a Bogie firmware, control holds the stop until Start", () => {
  const rig = driving({ withFirmware: false });
  rig.send(SELECT);
  rig.hold({}, 5000);
  expect(rig.status()).toMatchObject({ stop: "emergency stop", firmware: "none" });
  rig.send(START);
  rig.hold({}, 600);
  expect([rig.status().stop, rig.sent.reset]).toEqual([null, []]);
});

test("the reset service releases control's own latch, but never a Bogie firmware's", () => {
  const alone = driving({ withFirmware: false });
  alone.send(SELECT);
  alone.controller.releaseOwnLatch();
  alone.step();
  expect(alone.status()).toMatchObject({ stop: "emergency stop released", emergencyStop: false });

  const rig = driving();
  rig.firmware(LATCHED);
  rig.controller.releaseOwnLatch();
  rig.send({});
  expect(rig.status()).toMatchObject({ stop: "emergency stop", emergencyStop: true });
  rig.send(START);
  expect(rig.sent.reset).toHaveLength(1);
});

test("two presses of Start before one step ask for one reset", () => {
  const rig = driving();
  rig.firmware(LATCHED);
  for (const pad of [START, {}, START])
    rig.controller.input(pad, { sender: "a", sentMs: 4e8 + rig.now() }, rig.now());
  rig.step();
  rig.step();
  expect(rig.sent.reset).toHaveLength(1);
});

test("Select is published at once, even if the firmware is latched and no command is due", () => {
  const rig = driving();
  rig.firmware(LATCHED);
  rig.send(SELECT);
  expect(rig.sent.emergencyStop).toEqual([rig.now()]);
});

test("a silent firmware's old latch does not confirm a new stop, and Start cannot release that stop", () => {
  const rig = driving();
  rig.firmware(LATCHED);
  rig.wait(3000);
  rig.send(SELECT);
  rig.send(START);
  rig.wait(1000);
  expect(rig.sent.emergencyStop.length).toBeGreaterThan(4);
  expect(rig.sent.reset).toEqual([]);
});

test("Start asks for another reset only once the first has ended", () => {
  const rig = driving();
  rig.firmware(LATCHED);
  for (const pad of [{}, START, {}, START]) rig.send(pad);
  expect(rig.sent.reset).toHaveLength(1);
  rig.controller.resetEnded();
  for (const pad of [{}, START]) rig.send(pad);
  expect(rig.sent.reset).toHaveLength(2);
});
