import { expect, test } from "vitest";
import { start, THROTTLE, twist } from "./controller.fixture.ts";

const NO_OPERATOR = { require_operator: false };

/** A new rig that continues from the state and the time of `rig`. */
function restored(rig, parameters = NO_OPERATOR) {
  const copy = start(parameters);
  copy.skip(rig.now());
  copy.controller.restore(rig.controller.save());
  return copy;
}

function drive(rig) {
  rig.hold({}, 600);
  rig.hold({ ...THROTTLE, l_stick_x: 1 }, 200);
}

function driveUnattended(rig) {
  rig.controller.enableAutonomy(rig.now());
  rig.velocity(twist(0.2));
}

function driveAutonomously(rig) {
  rig.hold({}, 600);
  driveUnattended(rig);
}

function timeOut(rig) {
  drive(rig);
  rig.wait(300);
}

function latch(rig) {
  drive(rig);
  rig.send({ select_button: 1 });
}

const LATCH_HOLD = { reason: "emergency stop", afterwards: "emergency stop released" };

test.each([
  ["stopped", timeOut, "input timed out", false, undefined],
  ["manual", drive, undefined, false, undefined],
  ["autonomous", driveAutonomously, undefined, true, undefined],
  ["unattended", driveUnattended, "no input yet", true, undefined],
  ["blocked", latch, "emergency stop", false, LATCH_HOLD],
])(
  "%s is saved in the trace's format, and a restored controller continues alike",
  (_, play, stop, enabled, hold) => {
    const rig = start(NO_OPERATOR);
    rig.firmware();
    play(rig);
    const saved = rig.controller.save();
    expect(saved).toMatchObject({
      gate: { stop, holds: hold ? [hold.reason] : [] },
      autonomy: { enabled },
      hold,
    });

    const copy = restored(rig);
    expect([copy.controller.save(), copy.status()]).toEqual([saved, rig.status()]);
    rig.published.length = 0;
    for (const each of [rig, copy]) {
      each.hold({}, 700);
      each.hold(THROTTLE, 200);
    }
    expect([copy.published, copy.controller.save()]).toEqual([rig.published, rig.controller.save()]);
  },
);

test("an unattended drive that is restored where an operator is required stops at the first step", () => {
  const rig = start(NO_OPERATOR);
  driveUnattended(rig);
  const copy = restored(rig, {});
  copy.step();
  expect([copy.speed(), copy.status().stop]).toEqual([0, "no input yet"]);
});

test("saved speeds that are incomplete count as zero", () => {
  const { controller } = start();
  const saved = controller.save();
  controller.restore({ ...saved, stepped: { at: 0, autonomous: [400] } });
  expect(controller.save().stepped.autonomous).toEqual([0, 0, 0, 0]);
});

test("pings, a shutdown and a reset that is about to go out are restored too", () => {
  const rig = start(NO_OPERATOR);
  rig.controller.pong("a", undefined, 0);
  rig.firmware({ emergencyStop: true });
  rig.send({});
  rig.controller.pong("a", 0, 0);
  rig.controller.input({ start_button: 1 }, { sender: "a", sentMs: 4e8 }, 0);
  rig.controller.shutDown();
  expect(restored(rig).controller.save()).toMatchObject({
    roundTrips: { pings: [0] },
    downstream: { resetting: true },
    due: { emergencyStop: false, reset: true },
    shuttingDown: true,
  });
  rig.step();
  expect(rig.controller.save().due).toEqual({ emergencyStop: false, reset: false });
});
