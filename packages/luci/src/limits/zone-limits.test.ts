import { resolveParameters } from "@bogie/core/parameter-specs";
import { PointCloud2, PointField } from "@bogie/msgs/sensor_msgs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scaleJoystick } from "../scale.ts";
import { CloudError } from "./cloud.ts";
import { LIMIT_PARAMETERS } from "./parameters.ts";
import { ZoneLimits } from "./zone-limits.ts";

const IDENTITY = { translation: { x: 0, y: 0, z: 0 }, rotation: { x: 0, y: 0, z: 0, w: 1 } };
const fields = ["x", "y", "z"].map((name, axis) => ({
  name,
  offset: 4 * axis,
  datatype: PointField.FLOAT32,
}));

/** Points have x forward and y left. */
function cloudOf(points, frame_id = "base_link") {
  const data = new Uint8Array(Float32Array.from(points.flatMap(([x, y, z = 0]) => [x, y, z])).buffer);
  return PointCloud2.create({
    header: { frame_id },
    fields,
    height: 1,
    width: points.length,
    point_step: 12,
    data,
  });
}

function create(given = {}, options = {}) {
  const locate = (frame) => {
    if (frame !== "base_link") throw new CloudError("its frame is unknown");
    return IDENTITY;
  };
  const model = new ZoneLimits(resolveParameters(LIMIT_PARAMETERS, given), {
    sensors: ["camera"],
    locate,
    ...options,
  });
  const observe = (sensor, points, now = 0, sentMs = now, frame = undefined) => {
    model.observe(sensor, cloudOf(points, frame), { sender: sensor, sentMs }, now);
    model.momentum.measured(0, 0, now);
  };
  return { model, observe };
}

function limitsFor(points, { speed = 0, turnRate = 0, given = {}, ...options } = {}) {
  const { model, observe } = create(given, options);
  observe(options.sensors?.[0] ?? "camera", points);
  model.momentum.measured(speed, turnRate, 0);
  return model.limits(0);
}

const line = ([x1, y1], [x2, y2]) =>
  Array.from({ length: 401 }, (_, step) => [x1 + ((x2 - x1) * step) / 400, y1 + ((y2 - y1) * step) / 400]);
const wallAt = (x) => line([x, -3], [x, 3]);
const distinct = (limits) => [...new Set(Object.values(limits))];

describe("the zones", () => {
  test("open floor limits nothing", () => {
    expect(distinct(limitsFor([]))).toEqual([1]);
    expect(distinct(limitsFor([...wallAt(3), ...wallAt(-3)], { speed: 1, turnRate: 0.5 }))).toEqual([1]);
  });

  test("a wall ahead lowers the forward limit to nothing, and leaves reverse alone", () => {
    const limits = [2.8, 2.2, 1.6, 1, 0.76, 0.66].map((x) => limitsFor(wallAt(x)));
    expect(limits.map((limit) => limit.back_fb)).toEqual([1, 1, 1, 1, 1, 1]);
    const forward = limits.map((limit) => limit.front_fb);
    expect(forward).toEqual(forward.toSorted((a, b) => b - a));
    expect([forward[0], ...forward.slice(-2)]).toEqual([1, 0, 0]);
    expect(new Set(forward).size).toBe(5);
  });

  test("the limit is the speed that stops in the room left, after the delay", () => {
    // 0.85 m of room, less the 4 cm by which steering swings a corner forward: 1.3 v + v² / 2 gives 0.52 m/s.
    expect(limitsFor(wallAt(1.6)).front_fb).toBeCloseTo(0.5, 1);
    expect(limitsFor(wallAt(1.6), { given: { reaction_time: 1 } }).front_fb).toBeLessThan(0.38);
    expect(limitsFor(wallAt(1.6), { given: { max_forward_speed: 2.056 } }).front_fb).toBeCloseTo(0.25, 1);
  });

  test.each([
    ["front of the left flank", [0.55, 0.37], "left_rl", "right_rl"],
    ["rear of the right flank", [-0.45, -0.37], "left_rl", "right_rl"],
    ["front of the right flank", [0.55, -0.37], "right_rl", "left_rl"],
    ["rear of the left flank", [-0.45, 0.37], "right_rl", "left_rl"],
  ])("a post at the %s stops the turn that sweeps into it", (_, post, blocked, free) => {
    const limits = limitsFor([post]);
    expect([limits[blocked], limits[free]]).toEqual([0, 1]);
  });

  test("a post behind on the right limits the stick pulled back and to the left", () => {
    const limits = limitsFor([[-0.6, -0.5]]);
    const pulled = (left_right) => scaleJoystick({ forward_back: -100, left_right }, limits);
    expect(pulled(100)).toMatchObject({ forward_back: -100, left_right: 100 });
    expect(pulled(-100).left_right).toBeGreaterThan(-40);
    expect(limits.back_right_rl).toBeLessThan(0.4);
  });

  test("a gap 12 cm wider than the chair on each side can be driven through, and one that is too narrow cannot", () => {
    const doorway = (half) => [...line([0.76, half], [0.76, 3]), ...line([0.76, -half], [0.76, -3])];
    expect(limitsFor(doorway(0.45)).front_fb).toBeGreaterThan(0.6);
    expect(limitsFor(doorway(0.34)).front_fb).toBe(0);
  });

  test("a wall nearer than the clearance can be left by going along it", () => {
    const limits = limitsFor(line([-3, 0.345], [0.3, 0.345]));
    expect([limits.front_fb, limits.left_rl, limits.right_rl]).toEqual([1, 0, 0]);
  });

  test("a chair at speed may not turn towards what it could turn towards at rest", () => {
    const post = [[1.1, 0.55]];
    expect(limitsFor(post).left_rl).toBe(1);
    expect(limitsFor(post, { speed: 1 }).left_rl).toBeLessThan(0.3);
    expect(limitsFor(post, { speed: 1 }).right_rl).toBe(1);
  });

  test("a chair that is turning may not speed up along the heading that it is leaving", () => {
    const post = [[1.4, 0.65]];
    expect(limitsFor(post).front_right_fb).toBe(1);
    expect(limitsFor(post, { turnRate: 0.5 }).front_right_fb).toBeLessThan(0.6);
  });

  test("a command counts as motion before any sensor shows it, and unknown motion as full speed", () => {
    const { model, observe } = create();
    observe("camera", [[1.1, 0.55]]);
    model.momentum.commanded(100, 0, 0);
    expect(model.limits(0).left_rl).toBeLessThan(0.3);
    observe("camera", [[1.1, 0.55]], 1100);
    expect(model.limits(1100).left_rl).toBe(1);
    model.observe("camera", cloudOf([[1.1, 0.55]]), { sender: "camera", sentMs: 2000 }, 2000);
    expect(model.limits(2000).left_rl).toBeLessThan(0.3);
  });

  test("a point within the outline allows only going straight away from it, unless it is the rider", () => {
    const { back_fb, front_fb, left_rl, right_rl, back_rl } = limitsFor([[0.4, 0]]);
    expect([back_fb, front_fb, left_rl, right_rl, back_rl]).toEqual([1, 0, 0, 0, 0]);
    expect(distinct(limitsFor([[0.4, 0]], { ignoreInside: true }))).toEqual([1]);
    expect(
      limitsFor(
        [
          [0.4, 0],
          [0.7, 0],
        ],
        { ignoreInside: true },
      ).front_fb,
    ).toBe(0);
  });
});

/** Drives the stick for the delay, brakes, and says whether the outline ever covers a point. */
function touches(points, { forward_back, left_right }, p) {
  let speed = (forward_back / 100) * (forward_back > 0 ? p.max_forward_speed : p.max_reverse_speed);
  let turnRate = (-left_right / 100) * p.max_turn_rate;
  let x = 0;
  let y = 0;
  let theta = 0;
  const dt = 0.02;
  const brake = (value, rate) => Math.sign(value) * Math.max(0, Math.abs(value) - rate * dt);
  for (let time = dt; speed !== 0 || turnRate !== 0; time += dt) {
    if (time > p.reaction_time + p.hold_time + 1e-9) {
      speed = brake(speed, p.deceleration);
      turnRate = brake(turnRate, p.turn_deceleration);
    }
    theta += turnRate * dt;
    const cos = Math.cos(theta);
    const sin = Math.sin(theta);
    x += speed * cos * dt;
    y += speed * sin * dt;
    for (const point of points) {
      const along = (point[0] - x) * cos + (point[1] - y) * sin;
      const across = (point[1] - y) * cos - (point[0] - x) * sin;
      if (along <= p.front_length && along >= -p.rear_length && Math.abs(across) <= p.half_width) return true;
    }
  }
  return false;
}

test.each([
  ["the default chair", {}],
  [
    "a fast chair with rear-wheel drive",
    { front_length: 1, rear_length: 0.2, max_forward_speed: 2.5, max_turn_rate: 1.5 },
  ],
])("no stick in any zone brings %s onto a point", (_, given) => {
  const parameters = resolveParameters(LIMIT_PARAMETERS, given);
  // Both edges of every zone, and their middles, at full and at partial throw.
  const sticks = [
    [100, 0],
    [100, 24],
    [100, 25],
    [100, 100],
    [21, 100],
    [20, 100],
    [0, 100],
    [30, 7],
    [6, 30],
    [30, 30],
  ]
    .flatMap(([fb, lr]) => [
      [fb, lr],
      [fb, -lr],
      [-fb, lr],
      [-fb, -lr],
    ])
    .map(([forward_back, left_right]) => ({ forward_back, left_right }));
  const centimetres = (most) => fc.noBias(fc.integer({ min: -most, max: most })).map((value) => value / 100);
  const point = fc.oneof(
    fc.tuple(centimetres(250), centimetres(150)),
    fc.tuple(centimetres(110), centimetres(70)),
  );
  const isOutside = ([x, y]) =>
    Math.max(x - parameters.front_length, -parameters.rear_length - x, Math.abs(y) - parameters.half_width) >
    0.015;
  let dangerous = 0;
  fc.assert(
    fc.property(fc.array(point.filter(isOutside), { minLength: 1, maxLength: 4 }), (points) => {
      const limits = limitsFor(points, { given });
      for (const stick of sticks) {
        if (touches(points, stick, parameters)) dangerous++;
        for (const scaling_mode of ["clamp", "multiply"])
          if (touches(points, scaleJoystick(stick, limits, { scaling_mode }), parameters)) return false;
      }
      return true;
    }),
    { seed: 6, numRuns: 120 },
  );
  expect(dangerous).toBeGreaterThan(500);
});

describe("the sensors", () => {
  const both = { sensors: ["camera", "dropoff"] };

  test("the floor and what passes overhead are no obstacles, but a drop-off is", () => {
    expect(
      distinct(
        limitsFor([
          [0.7, 0, -0.17],
          [0.7, 0, 1.9],
        ]),
      ),
    ).toEqual([1]);
    expect(limitsFor([[0.7, 0, -0.9]], { sensors: ["dropoff"] }).front_fb).toBe(0);
  });

  test("a silent sensor allows nothing, and the problem names it", () => {
    const { model, observe } = create({}, both);
    observe("camera", []);
    expect([distinct(model.limits(0)), model.problems(0)]).toEqual([[0], ["no dropoff cloud has come"]]);
    observe("dropoff", []);
    observe("camera", [], 400);
    expect([distinct(model.limits(499)), model.problems(499)]).toEqual([[1], []]);
    expect([distinct(model.limits(500)), model.problems(500)]).toEqual([
      [0],
      ["the dropoff cloud has stopped"],
    ]);
  });

  test("silent_sensor_limit allows a low speed instead, which the other sensors still limit", () => {
    const { model, observe } = create({ silent_sensor_limit: 0.2 }, both);
    observe("camera", wallAt(0.75));
    expect(model.limits(0)).toMatchObject({ front_fb: 0, back_fb: 0.2 });
  });

  test("after a refused or delayed cloud, the last good one counts until it expires", () => {
    const { model, observe } = create();
    observe("camera", wallAt(0.75));
    observe("camera", [[9, 9]], 300, 300, "lidar");
    expect(model.limits(300)).toMatchObject({ front_fb: 0, back_fb: 1 });
    expect(model.problems(500)).toEqual(["the camera cloud is refused, as its frame is unknown"]);
    observe("camera", [], 1000, 400);
    expect(model.problems(1000)).toEqual(["the camera cloud is refused, as it was delayed on its way"]);
    expect([distinct(model.limits(1000)), model.refusedClouds]).toEqual([[0], 2]);
  });

  test("the radar filter drops far points only, and acts at once", () => {
    const { model, observe } = create({}, { sensors: ["radar"] });
    observe("radar", [
      [2.1, 0],
      [-0.55, 0],
    ]);
    expect(model.limits(0)).toMatchObject({ front_fb: 1, back_fb: 0 });
    model.radarFilter = false;
    expect(model.limits(0).front_fb).toBeLessThan(0.85);
  });
});
