import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Bench, stick, uniformLimits } from "./bench.fixture.ts";
import { DEFAULT_SCALER_PARAMETERS, StandIn } from "./index.ts";

const AUTO = 1;
const SHARED = 5;
const createBench = (parameters = {}) =>
  new Bench(new StandIn({ ...DEFAULT_SCALER_PARAMETERS, ...parameters }));
function armed(parameters = {}) {
  const bench = createBench(parameters);
  bench.with({ rider: stick(0, 0, parameters.default_source) }, 600);
  return bench;
}
function remote(source, parameters = {}) {
  const bench = armed(parameters);
  bench.scaler.setSource(source, bench.now);
  expect(bench.with({ remote: stick(60, 0, source) }, 2000)).toEqual([60]);
  return bench;
}
function expectRiderMustCentreFirst(bench) {
  expect(bench.with({ rider: stick(90) }, 3000)).toEqual([0]);
  expect(bench.with({ rider: stick(0) }, 400)).toEqual([0]);
  expect(bench.with({ rider: stick(90) }, 500)).toEqual([0]);
  bench.with({ rider: stick(0) }, 600);
  expect(bench.with({ rider: stick(90) })).toEqual([90]);
}

describe("the rider", () => {
  test("drives by default, but not with a stick held from the start", () =>
    expectRiderMustCentreFirst(createBench()));

  test("a silent stick gives zero within the timeout, and does not resume by itself", () => {
    const bench = armed();
    bench.with({ rider: stick(90) });
    bench.rider = undefined;
    expect(bench.run(350)).toEqual([90, 90, 90, 90, 90, 0, 0]);
    expect(bench.status.stop).toBe("input timed out");
    expectRiderMustCentreFirst(bench);
  });

  test("an axis beyond 100 is a stop", () => {
    const bench = armed();
    bench.with({ rider: stick(90) });
    expect(bench.with({ rider: stick(90, -101) })).toEqual([0]);
    expect(bench.status.explanation).toContain("beyond ±100");
    expectRiderMustCentreFirst(bench);
  });

  test("cannot be impersonated on the remote topic", () => {
    const bench = armed();
    bench.with({ rider: undefined, remote: stick(0) }, 1000);
    expect(bench.with({ remote: stick(60) }, 500)).toEqual([0]);
    expect(bench.status.explanation).toContain("cannot speak for the rider");
  });
});

describe("sources", () => {
  test.each([0, 1, 2, 3, 4, 5])("while %i is active, it alone drives", (active) => {
    for (const sent of [0, 1, 2, 3, 4, 5, 9]) {
      const isRemote = active === AUTO || active === SHARED;
      const bench = armed(isRemote ? {} : { default_source: active });
      if (isRemote) bench.scaler.setSource(active, bench.now);
      const outputs = bench.with({ [isRemote ? "remote" : "rider"]: stick(60, 0, sent) }, 200);
      expect(outputs).toEqual([sent === active ? 60 : 0]);
      expect(bench.scaler.output(bench.now).input_source).toBe(active);
      expect(bench.status.explanation ?? "").toMatch(sent === active ? /^$/ : /is ignored.*is active/);
    }
  });

  test("a virtual source may also come on the remote topic, once it has been centred", () => {
    const bench = createBench({ default_source: 3 });
    expect(bench.with({ rider: undefined, remote: stick(60, 0, 3) }, 1000)).toEqual([0]);
    bench.with({ remote: stick(0, 0, 3) }, 600);
    expect(bench.with({ remote: stick(60, 0, 3) })).toEqual([60]);
  });

  test("while commands come for a source that is not set, the status names the service to call", () => {
    const bench = armed();
    bench.with({ remote: stick(60, 0, SHARED) }, 500);
    expect(bench.status).toMatchObject({
      ignoredCount: 10,
      explanation:
        "luci/remote_joystick is ignored: its input_source is SharedRemote (5), but ChairPhysical (4) is active. Call luci/set_shared_remote_input",
    });
    bench.with({ remote: undefined }, 2000);
    expect(bench.status.explanation).toBeNull();
  });

  test("the last one set is active, and only its removal counts", () => {
    const bench = remote(AUTO);
    bench.scaler.setSource(SHARED, bench.now);
    expect(bench.with({}, 200)).toEqual([0]);
    bench.scaler.removeSource(AUTO);
    expect(bench.with({ remote: stick(30, 0, SHARED) })).toEqual([30]);
    bench.scaler.removeSource(SHARED);
    expectRiderMustCentreFirst(bench);
  });
});

describe("a remote client", () => {
  test("that falls silent gives zero, and then hands back to the rider, who must centre the stick", () => {
    const bench = remote(AUTO);
    expect(bench.with({ rider: stick(90) }, 500)).toEqual([60]);
    bench.remote = undefined;
    expect(bench.run(950).slice(4)).toEqual([60, ...Array(14).fill(0)]);
    expect(bench.status.source).toBe("AutonomousRemote (1)");
    bench.run(50);
    expect(bench.status).toMatchObject({ source: "ChairPhysical (4)", lastHandback: "client fell silent" });
    bench.remote = stick(60, 0, AUTO);
    expectRiderMustCentreFirst(bench);
  });

  test("that only calls the service cannot keep the rider's stick dead", () => {
    const bench = armed();
    for (let call = 0; call < 5; call++) {
      bench.scaler.setSource(AUTO, bench.now);
      bench.run(200);
    }
    expect(bench.status.source).toBe("ChairPhysical (4)");
  });

  test.each([
    ["a gap", { remote: undefined }, 350],
    ["an axis beyond 100", { remote: stick(200, 0, AUTO) }, 50],
    ["a queue", { lagMs: 400 }, 50],
  ])("must send a zero after %s", (_, fault, ms) => {
    const bench = remote(AUTO);
    expect(bench.with(fault, ms).at(-1)).toBe(0);
    expect(bench.with({ remote: stick(60, 0, AUTO), lagMs: 0 }, 400)).toEqual([0]);
    bench.with({ remote: stick(0, 0, AUTO) });
    expect(bench.with({ remote: stick(60, 0, AUTO) })).toEqual([60]);
  });

  test("is not interleaved with a second one", () => {
    const bench = remote(AUTO);
    expect(bench.with({ client: "other", remote: stick(-80, 0, AUTO) }, 200)).toEqual([60]);
    expect(bench.status.explanation).toContain("Two clients");
    expect(bench.with({}, 400)).toEqual([60, 0]);
  });
});

describe("takeover", () => {
  test("in shared mode the stick takes over at once, and the client does not get the chair back", () => {
    const bench = remote(SHARED);
    expect(bench.with({ rider: stick(5, -5) }, 200)).toEqual([60]);
    expect(bench.with({ rider: stick(-30) })).toEqual([-30]);
    expect(bench.with({ rider: stick(0) }, 2000)).toEqual([0]);
    expect(bench.status.explanation).toContain("(rider took over). Call luci/set_shared_remote_input");
  });

  test("a stick that never came from the centre stops the client, and does not drive", () => {
    const bench = remote(SHARED);
    bench.with({ rider: undefined }, 400);
    expect(bench.with({ rider: stick(90) }, 1000)).toEqual([0]);
  });

  test("can be turned off, for a client that blends the stick itself", () => {
    expect(remote(SHARED, { rider_takeover: false }).with({ rider: stick(-30) }, 1000)).toEqual([60]);
  });
});

describe("the override button", () => {
  test.each([AUTO, SHARED])("removes source %i, which cannot be set until it is released", (source) => {
    const bench = remote(source);
    bench.scaler.button(true, bench.now);
    bench.scaler.setSource(source, bench.now);
    expect(bench.status.explanation).toContain("while the override button is pressed");
    expect(bench.with({}, 500)).toEqual([0]);
    bench.scaler.button(false, bench.now);
    expect(bench.with({}, 500)).toEqual([0]);
    bench.scaler.setSource(source, bench.now);
    expect(bench.with({})).toEqual([60]);
  });

  test("raises no limit by default", () => {
    const bench = armed();
    bench.scaler.button(true, bench.now);
    expect(bench.with({ limits: uniformLimits(0), rider: stick(90) }, 500)).toEqual([0]);
  });

  test("with override_limit, lets the rider creep for 5 s a press", () => {
    const bench = armed({ override_limit: 0.2 });
    bench.with({ limits: undefined, rider: stick(90) }, 1500);
    bench.scaler.button(true, bench.now);
    expect(bench.with({}, 4950)).toEqual([20]);
    bench.scaler.button(true, bench.now);
    expect(bench.with({}, 500)).toEqual([0]);
  });
});

describe("limits", () => {
  test("missing, stale and non-finite ones allow nothing, however slowly they may fall", () => {
    const bench = createBench({ max_scale_decrease: 0.01 });
    bench.with({ limits: undefined }, 600);
    expect(bench.with({ rider: stick(90) })).toEqual([0]);
    expect(bench.status.stop).toBe("no limits yet");
    bench.with({ limits: uniformLimits(1) });
    expect(bench.with({ limits: undefined }, 950)).toEqual([90]);
    expect([bench.with({}), bench.status.stop]).toEqual([[0], "stale limits"]);
    bench.with({ limits: uniformLimits(1) });
    expect(bench.with({ limits: { ...uniformLimits(1), left_rl: Number.NaN } })).toEqual([0]);
    expect(bench.status.stop).toBe("invalid limits");
  });

  test("those that sat in a queue are stale on arrival", () => {
    const bench = armed();
    bench.with({ rider: stick(90), limits: undefined }, 1500);
    bench.scaler.limits.input(
      uniformLimits(1),
      { sender: "limits", sentMs: bench.now + 3e8 - 1400 },
      bench.now,
    );
    expect(bench.with({})).toEqual([0]);
  });

  test("of two publishers, the lower holds", () => {
    const bench = armed();
    bench.scaler.limits.input(uniformLimits(0.3), { sender: "second", sentMs: 0 }, bench.now);
    expect(bench.with({ rider: stick(90) }, 900)).toEqual([30]);
  });

  test("rise and fall at their rates", () => {
    const bench = armed({ max_scale_increase: 2, max_scale_decrease: 4 });
    Object.assign(bench, { rider: stick(100), limits: uniformLimits(0.3) });
    expect(bench.run(300)).toEqual([100, 80, 60, 40, 30, 30]);
    bench.limits = uniformLimits(0.6);
    expect(bench.run(250)).toEqual([30, 40, 50, 60, 60]);
  });

  test("the status names a zone that allows nothing", () => {
    const bench = armed();
    bench.with({
      rider: stick(-50, -50),
      limits: { ...uniformLimits(1), back_right_fb: 0, back_right_rl: 0 },
    });
    expect(bench.status).toMatchObject({
      stop: null,
      explanation: expect.stringContaining("BackRight zone"),
    });
  });
});

describe("1.4's drive modes", () => {
  const [USER, ENGAGED, AUTO_MODE] = [1, 2, 3];
  function inMode(mode) {
    const bench = armed({ api: "1.4" });
    bench.remote = stick(60);
    bench.scaler.driveMode(mode, bench.now);
    return bench;
  }

  test("USER ignores remote commands", () => {
    const bench = inMode(USER);
    expect(bench.with({ rider: stick(20) }, 200)).toEqual([20]);
    expect(bench.status.explanation).toContain("luci/drive_mode");
  });

  test("AUTO ignores the stick, and an unknown mode ends it", () => {
    const bench = inMode(AUTO_MODE);
    expect(bench.with({ rider: stick(-20) }, 2000)).toEqual([60]);
    bench.scaler.driveMode(0, bench.now);
    expectRiderMustCentreFirst(bench);
  });

  test("ENGAGED drives only while the stick is held forward", () => {
    const bench = inMode(ENGAGED);
    expect([bench.with({}, 200), bench.status.stop]).toEqual([[0], "not engaged"]);
    expect(bench.with({ rider: stick(20) }, 2000)).toEqual([60]);
    expect(bench.with({ rider: stick(-20) })).toEqual([0]);
    bench.with({ rider: stick(20) });
    expect(bench.with({ rider: undefined }, 350)).toEqual([60, 0]);
  });

  test("when an ENGAGED client dies, the stick that was held forward does not drive", () => {
    const bench = inMode(ENGAGED);
    bench.with({ rider: stick(90) }, 500);
    expect(bench.with({ remote: undefined }, 3000)).toEqual([60, 0]);
    expect(bench.status.source).toBe("USER");
  });
});

test("whatever happens, motion needs fresh input from the active source, and fresh limits", () => {
  const source = fc.constantFrom(AUTO, SHARED);
  const axis = fc.constantFrom(0, 0, 40, -100, 150);
  const event = fc.oneof(
    fc.record({
      rider: fc.option(
        axis.map((value) => stick(value)),
        { nil: undefined },
      ),
    }),
    fc.record({
      remote: fc.option(
        fc.tuple(axis, source).map(([value, from]) => stick(value, 0, from)),
        { nil: undefined },
      ),
    }),
    fc.record({
      limits: fc.constantFrom(undefined, uniformLimits(0.5), uniformLimits(1), uniformLimits(Number.NaN)),
    }),
    fc.record({ call: fc.tuple(fc.constantFrom("setSource", "removeSource"), source) }),
    fc.record({ call: fc.tuple(fc.constant("button"), fc.boolean()) }),
  );
  let moved = 0;
  const property = fc.property(
    fc.array(fc.tuple(event, fc.integer({ min: 1, max: 14 })), { minLength: 10 }),
    (script) => {
      const bench = armed();
      const latest = { limits: { at: bench.now, value: bench.limits } };
      for (const [{ call, ...streams }, steps] of script) {
        if (call) bench.scaler[call[0]](call[1], bench.now);
        for (let step = 0; step < steps; step++) {
          bench.with(streams);
          for (const value of [bench.rider, bench.remote])
            if (value) latest[value.input_source] = { at: bench.now, value };
          if (bench.limits) latest.limits = { at: bench.now, value: bench.limits };
          const { forward_back, input_source } = bench.scaler.output(bench.now);
          if (forward_back === 0) continue;
          moved++;
          const { at, value } = latest[input_source];
          const allowed = Math.min(Math.abs(value.forward_back), latest.limits.value.front_fb * 100);
          if (bench.now - at >= 300 || bench.now - latest.limits.at >= 1000) return false;
          if (Math.abs(value.forward_back) > 100 || forward_back !== Math.sign(value.forward_back) * allowed)
            return false;
        }
      }
      return true;
    },
  );
  fc.assert(property, { seed: 6, numRuns: 200 });
  expect(moved).toBeGreaterThan(500);
});
