import { expect, test } from "vitest";
import { Bench, stick, uniformLimits } from "./bench.fixture.ts";
import { DEFAULT_SCALER_PARAMETERS, Relay } from "./index.ts";

const AUTO = 1;
const SHARED = 5;
const createBench = (parameters = {}) =>
  new Bench(new Relay({ ...DEFAULT_SCALER_PARAMETERS, ...parameters }, 1000));
const needsRelease = (bench) => bench.scaler.needsRelease(bench.now);
function driving(source, parameters = {}) {
  const bench = createBench(parameters);
  expect(bench.with({ remote: stick(80, 0, source), limits: uniformLimits(0.5) }, 2000)).toEqual([50]);
  expect(needsRelease(bench)).toBe(false);
  return bench;
}
function idle() {
  const bench = createBench();
  bench.run(1000);
  bench.scaler.confirmRelease(bench.now);
  return bench;
}

test("sends nothing without a request, and removes any source that an earlier run left set", () => {
  const bench = createBench();
  expect([bench.with({}, 950), needsRelease(bench)]).toEqual([[undefined], false]);
  bench.run(50);
  expect(needsRelease(bench)).toBe(true);
  bench.scaler.confirmRelease(bench.now);
  expect([bench.with({}, 5000), needsRelease(bench)]).toEqual([[undefined], false]);
});

test("when requests stop it sends zeros, and needs a release until the chair confirms one", () => {
  const bench = driving(AUTO);
  bench.remote = undefined;
  expect(bench.run(350)).toEqual([50, 50, 50, 50, 50, 0, 0]);
  expect([bench.with({}, 5000), needsRelease(bench)]).toEqual([[0], true]);
  bench.scaler.confirmRelease(bench.now);
  expect([bench.with({}), needsRelease(bench), bench.status.lastHandback]).toEqual([
    [undefined],
    false,
    "client fell silent",
  ]);
});

test("a client that returns with its throttle held does not drive, and its source is removed again", () => {
  const bench = driving(AUTO);
  bench.with({ remote: undefined }, 1000);
  bench.scaler.confirmRelease(bench.now);
  expect([bench.with({ remote: stick(80, 0, AUTO) }, 1100), needsRelease(bench)]).toEqual([
    [undefined],
    true,
  ]);
  bench.with({ remote: stick(0, 0, AUTO) });
  expect([bench.with({ remote: stick(80, 0, AUTO) }), needsRelease(bench)]).toEqual([[50], false]);
});

test("a source that the chair reports, and that gets no requests, is removed", () => {
  const bench = idle();
  bench.scaler.observeChairSource(AUTO, bench.now);
  bench.run(1000);
  expect(needsRelease(bench)).toBe(true);
});

test("stale limits give zeros, but keep the source", () => {
  const bench = driving(AUTO);
  expect([bench.with({ limits: undefined }, 2000), needsRelease(bench)]).toEqual([[50, 0], false]);
});

test.each([0, 2, 3, 4, 9])("a request from source %i is not passed on", (source) => {
  const bench = idle();
  expect(bench.with({ remote: stick(80, 0, source) }, 200)).toEqual([undefined]);
  expect(bench.status.explanation).toContain("and not 1 or 5");
});

test("the status names the service that the client forgot", () => {
  const bench = driving(SHARED);
  bench.scaler.observeChairSource(4, bench.now);
  expect(bench.status.explanation).toBe(
    "The chair's active source is ChairPhysical (4). Call luci/set_shared_remote_input",
  );
});

test("after the rider takes over, a client's zeros do not give it the chair back", () => {
  const bench = driving(SHARED);
  expect([bench.with({ rider: stick(-30) }), needsRelease(bench)]).toEqual([[0], true]);
  bench.with({ rider: stick(0), remote: stick(0, 0, SHARED) }, 200);
  expect([bench.with({ remote: stick(80, 0, SHARED) }, 200), needsRelease(bench)]).toEqual([[0], true]);
  bench.scaler.confirmRelease(bench.now);
  expect([bench.with({}, 200), bench.status.lastHandback]).toEqual([[undefined], "rider took over"]);
});

test("the stick does not take over from AutonomousRemote, nor when takeover is off", () => {
  for (const bench of [driving(AUTO), driving(SHARED, { rider_takeover: false })])
    expect(bench.with({ rider: stick(-30) }, 500)).toEqual([50]);
});

test("the override button removes the source, and raises no limit", () => {
  const bench = driving(AUTO, { override_limit: 1 });
  bench.scaler.button(true, bench.now);
  expect([bench.with({}), needsRelease(bench)]).toEqual([[0], true]);
  bench.scaler.confirmRelease(bench.now);
  expect(bench.with({ remote: stick(0, 0, AUTO) }, 200)).toEqual([undefined]);
  bench.scaler.observeChairSource(AUTO, bench.now);
  expect([bench.with({}), needsRelease(bench)]).toEqual([[undefined], true]);
});
