import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY, startBogie, startProcess, temporaryFolder } from "../support/index.ts";

const PACKAGES = {
  "src/arm/package.xml": "<package><!-- <name>old</name> --><name> arm_msgs </name></package>",
  "src/arm/msg/Joint.msg": "\uFEFFuint8 FREE=3\r\nstd_msgs/Header header\r\nfloat64 angle 1.5\r\n",
  "src/task_msgs/srv/Move.srv": "arm_msgs/Joint[] joints\n---\nbool done\n",
  "src/task_msgs/action/Reach.action": "arm_msgs/Joint target\n---\n---\nfloat32 progress\n",
};

async function generateIn(files: Record<string, string>) {
  const cwd = temporaryFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const run = startBogie(["interface", "generate", "src"], {}, { cwd });
  return { cwd, run, code: await run.exitCode() };
}

test("packages that depend on each other become modules that type-check and run", async () => {
  const { cwd, run, code } = await generateIn({
    ...PACKAGES,
    "tsconfig.json":
      '{ "compilerOptions": { "module": "NodeNext", "strict": true, "types": [] }, "files": ["use.mts"] }',
    "use.mts": `import { Joint } from "./interfaces/arm_msgs.mjs";
      import { Move, Reach } from "./interfaces/task_msgs.mjs";
      const { joints } = Move.Request.decode(Move.Request.encode({ joints: [{}] }));
      console.log(joints[0].angle.toFixed(1), Joint.FREE, Reach.name);
      // @ts-expect-error
      export const wrong = () => Joint.create({ angle: "wide" });`,
  });
  expect(code, run.output).toBe(0);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(REPOSITORY, join(cwd, "node_modules/bogie"));
  const compiler = startProcess(process.execPath, [join(REPOSITORY, "node_modules/typescript/bin/tsc")], {
    cwd,
  });
  expect(await compiler.exitCode(), compiler.output).toBe(0);
  await startProcess(process.execPath, ["use.mjs"], { cwd }).waitForLine("1.5 3 task_msgs/action/Reach");
  expect(await startBogie(["interface", "generate", "src"], {}, { cwd }).exitCode()).toBe(0);
});

test("an error gives the file and line, and nothing is written", async () => {
  const { cwd, run, code } = await generateIn({
    ...PACKAGES,
    "src/task_msgs/msg/Bad.msg": "bool a\nMissing b\n",
  });
  expect([code, existsSync(join(cwd, "interfaces"))]).toEqual([1, false]);
  expect(run.stderr).toContain("src/task_msgs/msg/Bad.msg:2: ");
});

test("a file that it did not generate is kept", async () => {
  const { cwd, code } = await generateIn({ ...PACKAGES, "interfaces/task_msgs.mjs": "mine" });
  expect([code, readFileSync(join(cwd, "interfaces/task_msgs.mjs"), "utf8")]).toEqual([1, "mine"]);
});
