import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { ParameterError } from "../index.ts";
import { TestGraph } from "../testing.ts";
import { matchesNode } from "./overrides.ts";
import { parseParameterFile } from "./yaml.ts";

const folder = mkdtempSync(join(tmpdir(), "bogie-"));
const file = join(folder, "rover.yaml");
afterAll(() => rmSync(folder, { recursive: true }));

async function start(contents, ...args) {
  writeFileSync(file, contents);
  const graph = new TestGraph();
  return { graph, ros: await graph.init({ args: ["--ros-args", "--params-file", file, ...args] }) };
}

const SAMPLE = `# Réglages
/**:
  ros__parameters:
    label: yes
    gain: 9
rover:
  drive:
    ros__parameters:
      gain : 1   # whole
      limits:
        max.rpm: 1e3
        gears:
          - 400
          - 800.5
      signs: []
/**:
  ros__parameters:
    note: "café"
`;

test.each([
  ["plain UTF-8", SAMPLE],
  ["a BOM and CRLF", `\uFEFF${SAMPLE.replaceAll("\n", "\r\n")}`],
  [
    "no-break spaces",
    SAMPLE.replaceAll("  ", "\u00a0 ").replaceAll(": ", ":\u00a0").replace("1\u00a0 ", "1 "),
  ],
  [
    "a comment in a legacy code page",
    Buffer.concat([Buffer.from("# caf\xe9\n", "latin1"), Buffer.from(SAMPLE)]),
  ],
  ["UTF-16 LE", Buffer.from(`\uFEFF${SAMPLE}`, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\uFEFF${SAMPLE}`, "utf16le").swap16()],
  ["document markers and trailing spaces", `---\n${SAMPLE.replaceAll("\n", "  \n\n")}...\n`],
])("reads a file with %s", async (_, contents) => {
  const { ros } = await start(contents);
  const node = ros.createNode("drive", { namespace: "rover" });
  const defaults = { label: "", gain: 0.5, "limits.max.rpm": 0, "limits.gears": [0], signs: [1], note: "" };
  expect(Object.entries(defaults).map(([name, value]) => node.declareParameter(name, value).value)).toEqual([
    "yes",
    1,
    1000,
    [400, 800.5],
    [],
    "café",
  ]);
  expect(ros.findUnusedParameters()).toEqual([]);
});

test.each([
  ["/talker", "/talker", true],
  ["/talker", "/ns/talker", false],
  ["/*", "/talker", true],
  ["/*", "/ns/talker", false],
  ["/**", "/a/b/c", true],
  ["/**/talker", "/talker", true],
  ["/**/talker", "/a/b/talker", true],
  ["/a/*/c", "/a/c", false],
  ["/a/**/d", "/a/b/c/e", false],
])("%s against %s", (pattern, name, matches) => expect(matchesNode(pattern, name)).toBe(matches));

test("a -p that loses to the file, as it does in ROS, gives a warning", async () => {
  const { graph, ros } = await start(SAMPLE, "-p", "gain:=3");
  expect(ros.createNode("drive", { namespace: "rover" }).declareParameter("gain", 0).value).toBe(1);
  expect(graph.logs[0].message).toContain(`-p gain has no effect: as in ROS, ${file}:9 wins`);
  expect(ros.createNode("other").declareParameter("gain", 0).value).toBe(3);
});

describe("a key that matches nothing", () => {
  const section = (node, name) => `${node}:\n  ros__parameters:\n    ${name}: 400\n`;
  async function unusedIn(contents) {
    const { graph, ros } = await start(contents);
    ros.createNode("drive_control").declareParameter("max_rpm", 3200);
    await graph.clock.advance(1000);
    const unused = ros.findUnusedParameters();
    expect(graph.logs.map(({ message }) => message)).toEqual(unused.map(({ message }) => message));
    return unused.map(({ message, isMistake }) => [message.replace(file, "FILE"), isMistake]);
  }

  test("is reported with file, line and the nearest name", async () => {
    expect(await unusedIn(section("camera", "fps") + section("drive_contorl", "max_rpm"))).toEqual([
      ["FILE:4: '/drive_contorl' matches no node of this process. The nearest is '/drive_control'.", true],
    ]);
    expect(await unusedIn(section("drive_control", "max_rmp"))).toEqual([
      ["FILE:3: /drive_control has no parameter 'max_rmp'. The nearest is 'max_rpm'.", true],
    ]);
  });

  test("is a mistake when it holds this node's parameters under another name or namespace", async () => {
    for (const key of ["wheels", "/rover/drive_control"]) {
      expect(await unusedIn(section("camera", "fps") + section(key, "max_rpm"))).toEqual([
        [expect.stringContaining("FILE:4"), true],
      ]);
    }
  });

  test("is a mistake when misspelt beside the right one, unless it differs only by a number", async () => {
    const own = section("drive_control", "max_rpm");
    expect(await unusedIn(own + section("drive_contrl", "max_rpm"))).toEqual([
      [expect.stringContaining("FILE:4"), true],
    ]);
    expect(await unusedIn(own + section("drive_control_2", "max_rpm"))).toEqual([]);
  });

  test("is no mistake when it may be another process's", async () => {
    expect(
      await unusedIn(
        section("camera", "fps") +
          section("drive_control", "max_rpm") +
          section("/other/drive_control", "max_rpm"),
      ),
    ).toEqual([]);
    expect(await unusedIn(section("/**", "frames_per_second"))).toEqual([
      [expect.stringContaining("FILE:3"), false],
    ]);
  });
});

test.each([
  [
    "n:\n  ros_parameters:\n    a: 1\n",
    ":3: 'a' is not under a node's name and 'ros__parameters:'. 'ros_parameters' should be",
  ],
  ["ros__parameters:\n  a: 1\n", ":1: ros__parameters must stand under a node's name"],
  ["my node:\n  ros__parameters:\n    a: 1\n", ":1: '/my node' is not a valid node name"],
  ["n:\n  ros__parameters:\n    a:\n", ":3: 'a' has no value"],
  ["n:\n  ros__parameters:\n    a: [[1]]\n", ":3: 'a' holds a list or a map inside a list"],
  ["n:\n  ros__parameters:\n    a: &x [1]\n    b: *x\n", ":4: 'b' is a YAML alias"],
  ["n:\n\tros__parameters:\n\t\ta: 1\n", ":2: not valid YAML"],
  [`n: ${"[".repeat(100_000)}`, "nested more than 32 deep"],
  [`n:\n  ${"- ".repeat(5000)}1\nm: 1\n`, "nested more than 32 deep"],
  [
    Array.from({ length: 2500 }, (_, level) => `${" ".repeat(level)}a:\n`).join(""),
    "nested more than 32 deep",
  ],
  ["#".repeat(5 << 20), "over the limit of 4194304 bytes"],
])("refuses a broken file with its line (%#)", (contents, cause) =>
  expect(start(contents)).rejects.toThrow(cause),
);

test("an empty file gives a warning", async () => {
  expect((await start("")).graph.logs[0].message).toContain("holds no parameters");
});

test("a missing file and a value of the wrong type are named", async () => {
  await expect(start("", "--params-file", join(folder, "absent.yaml"))).rejects.toThrow(
    /absent\.yaml: ENOENT/,
  );
  const { ros } = await start(SAMPLE);
  expect(() => ros.createNode("n").declareParameter("note", 0)).toThrow(`${file}:18: parameter 'note'`);
});

test("damaged files parse or give a ParameterError", () => {
  const noise = fc.string({ unit: fc.constantFrom(..."[]{}:-&*!?|>'\"#%, \n\ta1") });
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), fc.nat(30), noise, (at, cut, text) => {
      try {
        parseParameterFile(SAMPLE.slice(0, at) + text + SAMPLE.slice(at + cut), "f");
      } catch (error) {
        expect(error).toBeInstanceOf(ParameterError);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a byte array is read as `ros2 param dump` writes it", async () => {
  const items = ["AA==", "QQ==", "/w=="].map((byte) => `    - !!binary |\n      ${byte}\n`).join("");
  const { ros } = await start(`/rover:\n  ros__parameters:\n    key:\n${items}`);
  const key = ros.createNode("rover").declareParameter("key", new Uint8Array());
  expect(key.value).toEqual(Uint8Array.of(0, 65, 255));
});
