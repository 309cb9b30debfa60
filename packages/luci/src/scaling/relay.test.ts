import { expect, test } from "vitest";
import { Bench, everywhere, stick } from "./bench.fixture.ts";
import { DEFAULT_SCALER_PARAMETERS, Relay } from "./index.ts";

const [AUTO, SHARED] = [1, 5];
const cold = (parameters = {}) => new Bench(new Relay({ ...DEFAULT_SCALER_PARAMETERS, ...parameters }, 1000));
const owes = (bench) => bench.scaler.owesRelease(bench.now);
function driving(source, parameters = {}) {
  const bench = cold(parameters);
  expect(bench.with({ remote: stick(80, 0, source), limits: everywhere(0.5) }, 2000)).toEqual([50]);
  expect(owes(bench)).toBe(false);
  return bench;
}
function idle() {
  const bench = cold();
  bench.run(1000);
  bench.scaler.released(bench.now);
  return bench;
}

test("sends nothing unasked, and removes what an earlier run may have left set", () => {
  const bench = cold();
  expect([bench.with({}, 950), owes(bench)]).toEqual([[undefined], false]);
  bench.run(50);
  expect(owes(bench)).toBe(true);
  bench.scaler.released(bench.now);
  expect([bench.with({}, 5000), owes(bench)]).toEqual([[undefined], false]);
});

test("silence gives zeros, and a removal that is owed until the chair answers", () => {
  const bench = driving(AUTO);
  bench.remote = undefined;
  expect(bench.run(350)).toEqual([50, 50, 50, 50, 50, 0, 0]);
  expect([bench.with({}, 5000), owes(bench)]).toEqual([[0], true]);
  bench.scaler.released(bench.now);
  expect([bench.with({}), owes(bench), bench.status.lastHandback]).toEqual([
    [undefined],
    false,
    "client fell silent",
  ]);
});

test("a client that returns with its throttle held does not drive, and its source is removed again", () => {
  const bench = driving(AUTO);
  bench.with({ remote: undefined }, 1000);
  bench.scaler.released(bench.now);
  expect([bench.with({ remote: stick(80, 0, AUTO) }, 1100), owes(bench)]).toEqual([[undefined], true]);
  bench.with({ remote: stick(0, 0, AUTO) });
  expect([bench.with({ remote: stick(80, 0, AUTO) }), owes(bench)]).toEqual([[50], false]);
});

test("a source that the chair reports, and that nobody feeds, is removed", () => {
  const bench = idle();
  bench.scaler.chairReports(AUTO, bench.now);
  bench.run(1000);
  expect(owes(bench)).toBe(true);
});

test("stale limits give zeros, but keep the source", () => {
  const bench = driving(AUTO);
  expect([bench.with({ limits: undefined }, 2000), owes(bench)]).toEqual([[50, 0], false]);
});

test.each([0, 2, 3, 4, 9])("a request from source %i is not passed on", (source) => {
  const bench = idle();
  expect(bench.with({ remote: stick(80, 0, source) }, 200)).toEqual([undefined]);
  expect(bench.status.explanation).toContain("and not 1 or 5");
});

test("the status names the service that the client forgot", () => {
  const bench = driving(SHARED);
  bench.scaler.chairReports(4, bench.now);
  expect(bench.status.explanation).toBe(
    "The chair's active source is ChairPhysical (4). Call luci/set_shared_remote_input",
  );
});

test("a rider who takes over is not outvoted by a client's zeros", () => {
  const bench = driving(SHARED);
  expect([bench.with({ rider: stick(-30) }), owes(bench)]).toEqual([[0], true]);
  bench.with({ rider: stick(0), remote: stick(0, 0, SHARED) }, 200);
  expect([bench.with({ remote: stick(80, 0, SHARED) }, 200), owes(bench)]).toEqual([[0], true]);
  bench.scaler.released(bench.now);
  expect([bench.with({}, 200), bench.status.lastHandback]).toEqual([[undefined], "rider took over"]);
});

test("the stick does not take over from AutonomousRemote, nor when takeover is off", () => {
  for (const bench of [driving(AUTO), driving(SHARED, { rider_takeover: false })])
    expect(bench.with({ rider: stick(-30) }, 500)).toEqual([50]);
});

test("the override button removes the source, and lifts nothing", () => {
  const bench = driving(AUTO, { override_limit: 1 });
  bench.scaler.button(true, bench.now);
  expect([bench.with({}), owes(bench)]).toEqual([[0], true]);
  bench.scaler.released(bench.now);
  expect(bench.with({ remote: stick(0, 0, AUTO) }, 200)).toEqual([undefined]);
  bench.scaler.chairReports(AUTO, bench.now);
  expect([bench.with({}), owes(bench)]).toEqual([[undefined], true]);
});
