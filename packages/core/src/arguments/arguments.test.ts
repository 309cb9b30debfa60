import { describe, expect, test } from "vitest";
import { InvalidArgumentError, InvalidNameError } from "../index.ts";
import { TestGraph } from "../testing.ts";

const start = (line, graph = new TestGraph()) => graph.init({ args: line.split(" ") });

describe("names", () => {
  test.each([
    ["/", "chatter", "/chatter"],
    ["ns/a", "chatter", "/ns/a/chatter"],
    ["/ns", "/chatter", "/chatter"],
    ["/ns", "~", "/ns/talker"],
    ["/", "~/x", "/talker/x"],
    ["/ns", "{node}/x", "/ns/talker/x"],
    ["/ns", "{ns}/x", "/ns/x"],
    ["/", "{namespace}/x", "/x"],
  ])("in %s, %s is %s", async (namespace, name, full) => {
    expect((await start("")).createNode("talker", { namespace }).resolveTopicName(name)).toBe(full);
  });

  test.each([
    ["", "empty"],
    ["a//b", "empty part"],
    ["a/", "empty part"],
    ["/", "empty part"],
    ["a/1b", "starts with a digit"],
    ["a-b", '"-" is not allowed'],
    ["a/*", '"*" is not allowed'],
    ["~x", "'~' must come first"],
    ["a/~", "'~' must come first"],
    ["{user}", "{user} is unknown"],
    ["a".repeat(247), "longer than 247"],
    [undefined, "not a string"],
  ])("the topic %j is refused", async (name, cause) => {
    const node = (await start("")).createNode("talker");
    expect(() => node.resolveTopicName(name)).toThrow(InvalidNameError);
    expect(() => node.resolveTopicName(name)).toThrow(cause);
  });

  test("bad node names and namespaces are refused", async () => {
    const ros = await start("");
    for (const name of ["", "a/b", "9a", "my node", "a".repeat(256)])
      expect(() => ros.createNode(name)).toThrow(InvalidNameError);
    for (const namespace of ["/a/", "//", "/a b"])
      expect(() => ros.createNode("a", { namespace })).toThrow(InvalidNameError);
  });
});

describe("--ros-args", () => {
  test("leaves the program its own arguments", async () => {
    expect((await start("a --ros-args -r x:=y -- b --ros-args --log-level debug -- -p c")).args).toEqual([
      "a",
      "b",
      "-p",
      "c",
    ]);
  });

  test("renames a node first, so later rules use its new name and namespace", async () => {
    const ros = await start(
      "--ros-args -r talker:__node:=voice -r voice:__ns:=/rover -r voice:chatter:=~/out -r talker:a:=b",
    );
    const renamed = ros.createNode("talker");
    const other = ros.createNode("other");
    expect([renamed.fullName, other.fullName]).toEqual(["/rover/voice", "/other"]);
    expect(["chatter", "/chatter", "a"].map((name) => renamed.resolveTopicName(name))).toEqual([
      "/rover/voice/out",
      "/chatter",
      "/rover/a",
    ]);
    expect(other.resolveTopicName("chatter")).toBe("/chatter");
  });

  test("the first rule wins, nothing chains, and a node's own rules come first", async () => {
    const ros = await start(
      "--ros-args -r a:=b -r a:=c --remap b:=d -r rosservice://s:=t -r n:rostopic://u:=v",
    );
    const node = ros.createNode("n", { remappings: ["b:=mine"] });
    expect(["a", "b", "s", "u"].map((name) => node.resolveTopicName(name))).toEqual([
      "/b",
      "/mine",
      "/s",
      "/v",
    ]);
    expect(["s", "u"].map((name) => node.resolveServiceName(name))).toEqual(["/t", "/u"]);
    expect(ros.createNode("m", { useGlobalArguments: false }).resolveTopicName("a")).toBe("/a");
  });

  test("a bare rule remaps, with a warning", async () => {
    const graph = new TestGraph();
    expect((await start("a:=b", graph)).createNode("n").resolveTopicName("a")).toBe("/b");
    expect(graph.logs[0].message).toContain("--ros-args -r a:=b");
  });

  test.each([
    ["--ros-args --params_file f", "The nearest is '--params-file'"],
    ["--ros-args speed:=1", "Put -p before a parameter"],
    ["--ros-args -r", "-r needs a value"],
    ["--ros-args -r a=b", "from:=to"],
    ["--ros-args -r __ns:=rover", "must start with '/'"],
    ["--ros-args -r **/a:=b", "not allowed"],
    ["--ros-args --log-level loud", "none of debug"],
    ["--ros-args -p speed=1", "name:=value"],
    ["--ros-args -p speed:=", "no value"],
  ])("%s is refused", (line, cause) => expect(start(line)).rejects.toThrow(cause));

  test("a bad environment is refused", async () => {
    for (const env of [{ ROS_DOMAIN_ID: "-1" }, { ROS_DOMAIN_ID: "*" }, { BOGIE_HUMBLE: "maybe" }]) {
      await expect(new TestGraph().init({ env })).rejects.toThrow(InvalidArgumentError);
    }
  });
});
