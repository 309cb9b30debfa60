import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { runAsUser, startAsUser } from "../packaging/checkout.ts";
import { BOGIE_BIN, REPOSITORY, startRouter, temporaryFolder } from "../support/index.ts";

let workspace: string;
let packageFolder: string;
let env: Record<string, string>;
const bogie = (...args) => [process.execPath, BOGIE_BIN, ...args];

beforeAll(async () => {
  workspace = join(temporaryFolder(), "my ws");
  packageFolder = join(workspace, "src", "my_robot");
  await runAsUser(
    REPOSITORY,
    bogie("pkg", "create", "my_robot", "--destination-directory", join(workspace, "src")),
  );
  env = { BOGIE_ROUTER: (await startRouter()).url, ROS_LOG_DIR: temporaryFolder() };
});

test("a new package passes its test at once, and depends on Bogie by its path", async () => {
  expect((await runAsUser(packageFolder, ["npm", "test"])).stdout).toMatch(/pass 1\b/);
  expect(JSON.parse(readFileSync(join(packageFolder, "package.json"), "utf8")).dependencies.bogie).toMatch(
    /^file:/,
  );
});

test("its types check, and a launch file's arguments are typed", async () => {
  const misuse = `import { defineLaunch, log, timer } from "bogie/launch";
    export default defineLaunch({
      arguments: { n: { default: 1 }, mode: { choices: ["a", "b"] } },
      actions: ({ args }) => [
        timer(args.n, []),
        // @ts-expect-error
        log(args.n),
        // @ts-expect-error
        args.mode === "c" && log(""),
        // @ts-expect-error
        log(args.absent),
      ],
    });`;
  writeFileSync(join(packageFolder, "launch", "misuse.ts"), misuse);
  const tsc = join(REPOSITORY, "node_modules/typescript/bin/tsc");
  await runAsUser(packageFolder, ["node", tsc, "--typeRoots", join(REPOSITORY, "node_modules/@types")]);
});

test("launch and run find it from the workspace, and an edited interface is noticed", async () => {
  const launched = startAsUser(workspace, bogie("launch", "my_robot", "my_robot.launch.ts", "who:=007"), env);
  await launched.waitForLine(/^\[greeter-1\] .*Hello, 007 \(1\)/, 60_000);

  const later = new Date(Date.now() + 60_000);
  utimesSync(join(packageFolder, "msg", "Greeting.msg"), later, later);
  const run = startAsUser(
    workspace,
    bogie("run", "my_robot", "greeter", "--ros-args", "-p", "who:=you"),
    env,
  );
  await run.waitForLine("Hello, you (1)", 60_000);
  expect(run.stderr).toContain("msg/Greeting.msg is newer than its generated module");
});

test("a script that ends by itself gives its own exit code, and one that throws gives its line", async () => {
  const executables = { ends: "ends.ts", throws: "throws.ts" };
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "jobs", bogie: { executables } }));
  writeFileSync(
    join(folder, "ends.ts"),
    "enum Code { Odd = 5 }\nsetTimeout(() => { console.log(process.argv[2]); process.exitCode = Code.Odd; }, 50);",
  );
  writeFileSync(join(folder, "throws.ts"), "interface A {\n}\nthrow new Error('oh');");
  const [ends, throws] = Object.keys(executables).map((name) =>
    startAsUser(folder, bogie("run", "jobs", name, "word")),
  );
  expect([await ends.exitCode(), ends.stdout]).toEqual([5, "word\n"]);
  expect([await throws.exitCode(), throws.stderr]).toEqual([1, expect.stringContaining("throws.ts:3:")]);
});
