import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { runOnHost } from "@bogie/service/command/verb";
import { afterAll, beforeAll, expect, test } from "vitest";
import { generate } from "../interface/generate.ts";
import { command as launch } from "../launch/index.ts";
import { command as pkg } from "./index.ts";

const root = realpathSync(mkdtempSync(join(tmpdir(), "bogie-pkg-")));
afterAll(() => rmSync(root, { recursive: true }));

async function bogie(line, ...more) {
  const [name, ...args] = line.split(" ");
  const stdout = new PassThrough();
  const stderr = new PassThrough();
  const host = {
    stdin: new PassThrough(),
    stdout,
    stderr,
    env: { BOGIE_PACKAGE_PATH: root },
    signal: new AbortController().signal,
  };
  const code = await runOnHost(host, `bogie ${name}`, { launch, pkg }[name], [...args, ...more]);
  return { code, out: `${stdout.read() ?? ""}`, err: `${stderr.read() ?? ""}` };
}
const create = (...args) => bogie("pkg create --destination-directory", root, ...args);

beforeAll(async () => {
  const flags = ["--build-type", "ament_python", "--node-name", "my_node", "--description", '"a"\n'];
  expect(await create(...flags, "arm")).toMatchObject({
    code: 0,
    err: expect.stringContaining("have no effect"),
  });
  writeFileSync(
    join(root, "arm/launch/one.yaml"),
    "launch:\n- arg: {name: a, default: b, description: An A}",
  );
});

test("list, executables and prefix know a new package beside Bogie's own", async () => {
  expect((await bogie("pkg list")).out).toMatch(/^arm\nbag\ndemo_nodes\ndiff_drive_controller\ndrive\n/);
  expect((await bogie("pkg executables")).out).toContain(
    "arm my_node\nbag black_box_node\ndemo_nodes add_two_ints_server\n",
  );
  expect((await bogie("pkg executables arm --full-path")).out).toBe(`${root}/arm/bin/my_node.ts\n`);
  expect((await bogie("pkg prefix arm --share")).out).toBe(`${root}/arm\n`);
  const arm = { name: "arm", origin: "user", prefix: `${root}/arm`, share: `${root}/arm` };
  expect(JSON.parse((await bogie("pkg list --json")).out)[0]).toEqual(arm);
  expect(JSON.parse((await bogie("pkg prefix arm --json")).out)).toEqual(arm);
  expect(JSON.parse((await bogie("pkg executables arm --json")).out)).toMatchObject([
    { package: "arm", name: "my_node" },
  ]);
  expect(JSON.parse(readFileSync(join(root, "arm/package.json"), "utf8")).description).toBe('"a"\n');
});

test("create overwrites nothing, and takes no name that could not work", async () => {
  mkdirSync(join(root, "taken"));
  expect(await create("taken")).toMatchObject({ code: 1, err: expect.stringContaining("exists already") });
  for (const args of [
    ["My-Robot"],
    ["../up"],
    ["std_msgs"],
    ["drive"],
    ["bogie"],
    ["ok", "--node-name", 'a");'],
  ])
    expect((await create(...args)).code, args.join(" ")).toBe(2);
  expect(readdirSync(root)).toEqual(["arm", "taken"]);
});

test("generated interfaces take the package's name, and not its folder's", () => {
  const folder = join(root, "arm", "cloned-main");
  mkdirSync(join(folder, "msg"), { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "name": "leg", "bogie": {} }');
  writeFileSync(join(folder, "msg/Step.msg"), "int32 a");
  expect(generate([folder], folder)).toContain(join(folder, "leg.mjs"));
});

test("launch --show-args has the layout of ros2", async () => {
  expect((await bogie("launch arm one.yaml -s")).out).toBe(
    "Arguments (pass arguments as '<name>:=<value>'):\n\n    'a':\n        An A\n        (default: 'b')\n",
  );
});

test.each([
  ["pkg prefix amr", 'Did you mean "arm"?'],
  ["pkg executables nothing_like_it", "BOGIE_PACKAGE_PATH"],
  ["launch arm", "name a launch file of arm: arm.launch.ts, one.yaml."],
  ["launch arm one.yml", 'Did you mean "one.yaml"?'],
  ["launch arm one.yaml a=1", "a launch argument is name:=value"],
  ["launch gamepad a.xml", "gamepad has no launch files."],
  ["launch absent.xml", 'there is no file "absent.xml"'],
  ["launch arm one.yaml --json", "--json needs --print"],
])("%s is refused", async (line, reason) => {
  expect(await bogie(line)).toEqual({ code: 2, out: "", err: expect.stringContaining(reason) });
});
