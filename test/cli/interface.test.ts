import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { freePort, temporaryFolder } from "../support/index.ts";
import { runVerb } from "./in-process.ts";

let noRouter: { url: string };
let env: Record<string, string>;
const bogie = (line, options?) => runVerb(noRouter, line, { env, ...options });

beforeAll(async () => {
  noRouter = { url: `ws://127.0.0.1:${await freePort()}` };
  const prefix = temporaryFolder();
  env = { AMENT_PREFIX_PATH: `${prefix}/absent:${prefix}` };
  const files = {
    "ament_index/resource_index/rosidl_interfaces/lab_msgs": "",
    "lab_msgs/msg/Part.msg": '\ufeff# A part\r\nstring label "$(x) #1"  # Its name\r\n',
    "lab_msgs/msg/Broken.msg": "int32\n",
    "lab_msgs/srv/Fetch.srv": "# Fetches\n\nPart[] parts\n---\ngeometry_msgs/Point at\n",
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(prefix, "share", name)), { recursive: true });
    writeFileSync(join(prefix, "share", name), text);
  }
});

const POINT = "geometry_msgs/Point at\n\tfloat64 x\n\tfloat64 y\n\tfloat64 z\n";

test.each([
  ["show lab_msgs/srv/Fetch", `# Fetches\n\nPart[] parts\n\tstring label "$(x) #1"\n---\n${POINT}`],
  ["show lab_msgs/Fetch --no-comments", `Part[] parts\n\tstring label "$(x) #1"\n---\n${POINT}`],
  [
    "show lab_msgs/Fetch --all-comments",
    `# Fetches\n\nPart[] parts\n\t# A part\n\tstring label "$(x) #1"  # Its name\n---\n${POINT}`,
  ],
  ["show std_srvs/srv/Empty", "---\n"],
  ["proto lab_msgs/Part", `"label: '\\$(x) #1'\n"\n`],
  ["proto example_interfaces/action/Fibonacci --no-quotes", "order: 0\n\n"],
  ["proto std_msgs/msg/Int64 --json", '{"data":"0"}\n'],
  ["package lab_msgs -s", "lab_msgs/srv/Fetch\n"],
  ["package std_srvs --json", '["std_srvs/srv/Empty","std_srvs/srv/SetBool","std_srvs/srv/Trigger"]\n'],
])("interface %s needs no router", async (line, out) => {
  expect(await bogie(`interface ${line}`)).toEqual({ code: 0, out, err: "" });
});

test("lists hold bundled and installed interfaces", async () => {
  expect((await bogie("interface list")).out).toMatch(
    /^Messages:\n.* {4}lab_msgs\/msg\/Part\n.*Services:\n.*Actions:\n/s,
  );
  expect((await bogie("interface packages -s")).out).toMatch(/^lab_msgs$.*^std_srvs$/ms);
  expect((await bogie("interface packages -a")).out).not.toContain("lab_msgs");
});

test("a user's package is known, and comes before an installed one", async () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, "msg"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "lab_msgs", bogie: {} }));
  writeFileSync(join(folder, "msg/Part.msg"), "int8 mine 3\n");
  const own = { env: { ...env, BOGIE_PACKAGE_PATH: folder } };
  expect((await bogie("interface package lab_msgs", own)).out).toBe("lab_msgs/msg/Part\n");
  expect((await bogie("interface proto lab_msgs/Part --json", own)).out).toBe('{"mine":3}\n');
});

test("show reads a name from a pipe", async () => {
  const { out } = await bogie("interface show - --json", { stdin: "std_msgs/msg/Header\n" });
  expect(JSON.parse(out)).toMatchObject({
    kind: "message",
    definitions: [{ fields: [{ name: "stamp" }, { name: "frame_id" }] }, {}],
  });
});

test.each([
  [
    "show geometry_msgs/Twsit",
    "no router through which to ask a node. Did you mean 'geometry_msgs/msg/Twist'?",
  ],
  ["show lab_msgs/Broken", "Broken.msg:1"],
  ["package geometry_msg", "Did you mean 'geometry_msgs'?"],
])("interface %s fails with a reason", async (line, reason) => {
  expect(await bogie(`interface ${line}`)).toMatchObject({ code: 1, err: expect.stringContaining(reason) });
});
