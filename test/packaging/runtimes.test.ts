import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { REPOSITORY, startRouter, temporaryFolder } from "../support/index.ts";
import { runAsUser, startAsUser } from "./checkout.ts";

const START = `import { init } from "bogie";
import { String as Text } from "bogie/msgs/std_msgs";`;
const FILES = {
  "package.json": '{ "private": true, "type": "module" }',
  "index.html": '<script type="module" src="/page.js"></script>',
  "talker.js": `${START}
    const node = (await init()).createNode("talker");
    const chatter = node.createPublisher(Text, "chatter");
    node.createTimer(50, () => chatter.publish({ data: "hello" }));`,
  "listener.js": `${START}
    (await init()).createNode("listener").createSubscription(Text, "chatter", ({ data }) => console.log("heard", data));`,
  "effect-listener.js": `${START}
    import { contextLayer, messages, nodeLayer } from "bogie/effect";
    import { Console, Effect, Layer, Stream } from "effect";
    const program = Stream.runForEach(messages(Text, "chatter"), ({ data }) => Console.log("heard", data));
    await Effect.runPromise(Effect.provide(program, Layer.provide(nodeLayer("listener"), contextLayer())));`,
};

let project: string;
let tools: string;
/** A PATH with Node and a shell, but no compiler, Python, cargo or ROS. */
let bare: Record<string, string | undefined>;

beforeAll(async () => {
  project = temporaryFolder();
  tools = temporaryFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  copyFileSync(join(REPOSITORY, "test/browser/page.js"), join(project, "page.js"));
  writeFileSync(join(tools, "package.json"), "{}");
  await runAsUser(tools, ["npm", "install", "--prefer-offline", "node@latest", "esbuild", "vite"]);
  await runAsUser(REPOSITORY, ["npm", "pack", "--ignore-scripts", "--pack-destination", tools]);

  const bin = join(tools, "bare");
  mkdirSync(bin);
  symlinkSync(process.execPath, join(bin, "node"));
  symlinkSync(realpathSync(join(dirname(process.execPath), "npm")), join(bin, "npm"));
  symlinkSync("/bin/sh", join(bin, "sh"));
  bare = { PATH: bin, BOGIE_ROUTER_BIN: undefined };
  const packed = readdirSync(tools).find((file) => file.endsWith(".tgz"));
  await runAsUser(project, ["npm", "install", "--prefer-offline", join(tools, packed), "effect@4"], bare);
});

test.each([
  ["this Node", "listener.js", () => process.execPath],
  ["the newest Node", "listener.js", () => join(tools, "node_modules/.bin/node")],
  ["the user's own Effect", "effect-listener.js", () => process.execPath],
])("installed without a compiler or Python, a talker is heard on %s", async (_, listener, node) => {
  const env = { ...bare, BOGIE_ROUTER: (await startRouter()).url };
  startAsUser(project, [node(), "talker.js"], env);
  const run = startAsUser(project, [node(), listener], env);
  await run.waitForLine("heard hello", 60_000);
  expect(run.stderr).toBe("");
});

test("bogie/effect imports Effect, and does not bundle it", () => {
  const entry = readFileSync(join(project, "node_modules/bogie/dist/effect.js"), "utf8");
  expect(entry).toMatch(/from "effect\/Effect"/);
  expect(entry).not.toMatch(/chunks\/Effect/);
});

test.each([
  ["esbuild", ["page.js", "--bundle", "--format=esm", "--outdir=esbuild"]],
  ["vite", ["build", "--outDir=vite", "--assetsDir=."]],
])("%s bundles it for a browser with no configuration", async (bundler, args) => {
  const run = await runAsUser(project, [join(tools, "node_modules/.bin", bundler), ...args]);
  expect(run.output).not.toMatch(/externalized/);
  const scripts = readdirSync(join(project, bundler)).filter((file) => file.endsWith(".js"));
  const code = scripts.map((file) => readFileSync(join(project, bundler, file), "utf8")).join("\n");
  expect(code).toContain("@ros2_lv");
  expect(code.match(/(from|import|require)\s*\(?["'`](node:|ws["'`])|Sec-WebSocket-Key/gi)).toBeNull();
});
