import { readFileSync } from "node:fs";
import { findType } from "@bogie/msgs";
import { PoseStamped, Twist } from "@bogie/msgs/geometry_msgs";
import { JointState } from "@bogie/msgs/sensor_msgs";
import { BasicTypes } from "@bogie/msgs/test_msgs";
import { toJson } from "@bogie/util/json";
import fc from "fast-check";
import { expect, test } from "vitest";
import { datumConverter, plainDatum } from "./datum.ts";
import { readMessage, readRecord } from "./from-yaml.ts";
import { toCsv } from "./python.ts";
import { toYaml } from "./to-yaml.ts";

const NOW = { sec: 5, nanosec: 6 };
const read = (type, text) => readMessage(type, text).create(NOW);

test("every recorded message reads back from its YAML and its JSON", () => {
  const { cases } = JSON.parse(readFileSync("test/vectors/ros-cdr.json", "utf8"));
  for (const { type: name, cdr } of cases) {
    const type = findType(name, "message");
    const message = type.decode(Buffer.from(cdr, "hex"));
    expect(read(type, toYaml(datumConverter(type)(message))), name).toEqual(message);
    expect(read(type, toJson(message)), name).toEqual(message);
  }
});

test("any text reads back, in either style, and holds no control character", () => {
  const unit = fc.constantFrom(..."a1 .-:#,[{'\"\\\n\r\t\x1b\x85\u2028\u202e\xa0é😀", "no", "---");
  const check = fc.property(fc.string({ unit }), fc.boolean(), (text, flow) => {
    const message = JointState.create({ header: { frame_id: text }, name: [text] });
    const yaml = toYaml(datumConverter(JointState)(message), { flow });
    expect(yaml).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    expect(read(JointState, yaml)).toEqual(message);
  });
  fc.assert(check, { seed: 1, numRuns: 300 });
});

test("the field's type decides what a scalar means", () => {
  expect(read(JointState, "name: [yes, 1.50, 007]\nposition: [1, 1e3, -.inf]")).toMatchObject({
    name: ["yes", "1.50", "007"],
    position: Float64Array.of(1, 1000, -Infinity),
  });
  expect(
    read(BasicTypes, "{bool_value: on, int8_value: 010, byte_value: 5, int16_value: 2.0}"),
  ).toMatchObject({
    bool_value: true,
    int8_value: 8,
    byte_value: 5,
    int16_value: 2,
  });
  expect(read(PoseStamped, "header: {stamp: now, frame_id: now}").header).toEqual({
    stamp: NOW,
    frame_id: "now",
  });
  expect(read(Twist, "linear:\n\u00a0\u00a0x:\u00a02").linear.x).toBe(2);
  expect(readRecord("{a: [1, '1', 18446744073709551615, no, null]}")).toEqual({
    a: [1, "1", 2n ** 64n - 1n, false, null],
  });
});

test.each([
  [BasicTypes, "int8_value: 128", 'int8_value needs an integer from -128 to 127, not "128".'],
  [BasicTypes, "int32_value: 1.5", "needs an integer"],
  [BasicTypes, "bool_value: maybe", "needs true or false"],
  [BasicTypes, "float32_value: 1e99", "too large for float32"],
  [Twist, "linear: {x: }", "linear.x needs a number"],
  [Twist, "linear: {x: 1,5}", 'linear has no field "5".'],
  [Twist, "linaer: {}", "Did you mean 'linear'?"],
  [Twist, "linear: 3", "linear needs fields, as in {x: ...}"],
  [Twist, "{linear: {x: 1}", "not valid YAML"],
  [Twist, "linear: &a {}\nangular: *a", "not a YAML alias"],
  [Twist, "linear: {}\n---\nlinear: {}", "several YAML documents"],
  [JointState, "name: a", "name needs a list"],
])("a mistake is named: %$", (type, text, reason) => {
  expect(() => readMessage(type, text)).toThrow(reason);
});

test("in CSV, a peer's text stays in one cell and cannot be a formula", () => {
  expect(toCsv(plainDatum([-1, "=1+1", 'a,"b"\n', "plain"]))).toBe(`-1,'=1+1,"a,""b""\n",plain`);
});
