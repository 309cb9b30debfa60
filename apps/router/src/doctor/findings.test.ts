import { expect, test } from "vitest";
import { checkClocks, checkDomain, checkKeys, checkRmw } from "./findings.ts";

const NOW = Date.parse("2027-03-01");
const problems = (findings) => findings.filter(({ level }) => level === "problem").map(({ text }) => text);
const node = (domainId, name) => ({ node: { domainId, namespace: "/", name } });
const peer = (clockOffsetMs) => ({
  about: { name: "r1", role: "rover" },
  quality: { clockOffsetMs, roundTripMs: 100 },
});

test.each([
  [{}, undefined],
  [{ ROS_DISTRO: "jazzy", RMW_IMPLEMENTATION: " rmw_zenoh_cpp\r" }, undefined],
  [{ ROS_DISTRO: "jazzy" }, /not set, which means DDS/],
  [{ RMW_IMPLEMENTATION: "rmw_fastrtps_cpp" }, /rmw_fastrtps_cpp.*export RMW_IMPLEMENTATION=rmw_zenoh_cpp/],
])("the RMW of %j", (env, problem) => {
  expect(problems(checkRmw(env))).toEqual(problem ? [expect.stringMatching(problem)] : []);
});

test("another domain is a problem only while ours is empty", () => {
  expect(problems(checkDomain([node(7, "drive")], {}))).toEqual([
    expect.stringMatching(/\/drive.*ROS_DOMAIN_ID=7/),
  ]);
  expect(checkDomain([node(7, "drive"), node(0, "pad")], {}).map(({ level }) => level)).toEqual([
    "ok",
    "note",
  ]);
  expect(problems(checkDomain([], { ROS_DOMAIN_ID: "seven" }))).toEqual([
    expect.stringContaining("whole number"),
  ]);
});

test("two versions of a topic's type are named", () => {
  const user = (name, kind, digit) => ({
    ...node(0, name),
    endpoint: { kind, name: "/pad", typeName: "a/msg/Pad", typeHash: `RIHS01_${digit.repeat(64)}` },
  });
  expect(
    problems(checkDomain([user("old", "publisher", "1"), user("new", "subscription", "2")], {})),
  ).toEqual([
    "nodes disagree on the type of /pad: old has a/msg/Pad (11111111), new has a/msg/Pad (22222222)",
  ]);
});

test("a clock is a problem when it is far out, here or there", () => {
  expect([40, 2000, -1.6e11].map((ms) => checkClocks([peer(ms)], NOW)[0].level)).toEqual([
    "ok",
    "note",
    "problem",
  ]);
  expect(problems(checkClocks([], 1000))).toEqual([expect.stringContaining("1970-01-01")]);
});

test("a certificate is noted a month before it expires", () => {
  const levelAt = (days) =>
    checkKeys({ name: "a", role: "rover", expiresMs: NOW + days * 86_400_000 }, NOW)[0].level;
  expect([31, 29, -1].map(levelAt)).toEqual(["ok", "note", "problem"]);
});
