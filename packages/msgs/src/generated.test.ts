import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateTypeScript, parseInterface } from "@bogie/idl";
import { GoalStatus } from "@bogie/msgs/action_msgs";
import { Arrays, Arrays_Service } from "@bogie/msgs/test_msgs";
import { Rolldown } from "tsdown";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findType, typeNames } from "./index.ts";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("findType takes full, short and derived names", () => {
  expect(findType("test_msgs/Arrays")).toBe(Arrays);
  expect(findType("test_msgs/Arrays", "service")).toBe(Arrays_Service);
  expect(findType("test_msgs/srv/Arrays_Request")).toBe(Arrays_Service.Request);
  for (const name of ["", "__proto__", "std_msgs/msg/Nope", "std_msgs/srv/String"])
    expect(findType(name)).toBeUndefined();
  expect(typeNames()).toContain("test_msgs/action/Fibonacci");
  expect(typeNames()).not.toContain("test_msgs/action/Fibonacci_Goal");
  expect(GoalStatus.STATUS_SUCCEEDED).toBe(4);
});

test("a bundle of one type holds no other, no parser and no hashing", async () => {
  const entry = {
    name: "entry",
    resolveId: (id) => (id === "entry" ? id : null),
    load: (id) =>
      id === "entry"
        ? `export { Twist } from ${JSON.stringify(path("../generated/geometry_msgs.ts"))}`
        : null,
  };
  const [{ code, moduleIds }] = (await Rolldown.build({ input: "entry", plugins: [entry], write: false }))
    .output;
  expect(code.match(/(?<=name: ")\w+\/msg\/\w+/g).sort()).toEqual([
    "geometry_msgs/msg/Twist",
    "geometry_msgs/msg/Vector3",
  ]);
  expect(moduleIds.join()).not.toMatch(/noble|parse\.ts/);
  expect(code).not.toMatch(/\beval\(|\bFunction\(/);
});

describe("a user's own package", () => {
  const attack = `*/ throw 1; /* \u2028throw 2; \${1} \` </script> @ts-expect-error $& \\`;
  const files = {
    "msg/NaN": `# ${attack}\nfloat64 class nan # ${attack}\nstring default ${attack}\nstring TEXT=${attack}\nint64 BIG=-1`,
    "msg/Float32Array": "float32[] data [-inf]\nstd_msgs/String text\nNaN inner\nMessageType[] types",
    "msg/MessageType": "",
    "msg/Object": "bool yes true",
    "srv/Object": "int8 LOW=1\n---\nObject found",
    "action/Object": "---\nuint8 DONE=2\n---",
  };
  const usage = `
    import type { ActionType, MessageInput, MessageType, ServiceType } from "@bogie/msgs";
    import * as own from "./own.ts";
    export function relay<G, R, F>(type: ActionType<G, R, F>, goal: MessageInput<G>, result: R): R {
      type.SendGoal.Request.encode({ goal_id: { uuid: [1] }, goal });
      return type.GetResult.Response.create({ status: own.Object_Action.Result.DONE, result }).result;
    }
    export const any: [MessageType, ServiceType, ActionType] = [own.NaN, own.Object_Service, own.Object_Action];
    export const whole: own.Float32Array = own.Float32Array.create({ data: [1], inner: { class: 1 } });
    export const big: bigint = own.NaN.BIG;
    // @ts-expect-error a misspelt field
    own.Float32Array.encode({ inner: { klass: 1 } });
    // @ts-expect-error a wrong element
    own.Float32Array.encode({ data: ["1"] });
    // @ts-expect-error a field of an empty message
    relay(own.Object_Action, { extra: 1 }, {});
  `;
  let folder = "";
  beforeAll(() => {
    // Inside the package, where @bogie/msgs resolves.
    mkdirSync(path("../dist"), { recursive: true });
    folder = mkdtempSync(path("../dist/own-"));
    const definitions = Object.entries(files).flatMap(([name, text]) => parseInterface(`own/${name}`, text));
    const source = generateTypeScript(definitions, { lookup: (name) => findType(name)?.description.root });
    writeFileSync(join(folder, "own.ts"), source.replaceAll('from "bogie/msgs', 'from "@bogie/msgs'));
    writeFileSync(join(folder, "usage.ts"), usage);
    const config = {
      extends: path("../../../tsconfig.json"),
      include: ["*.ts"],
      compilerOptions: { types: [] },
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("keeps hostile names, comments and defaults as data", async () => {
    const own = await import(join(folder, "own.ts"));
    expect(own.NaN.TEXT).toBe(attack);
    expect(own.Float32Array.create()).toEqual({
      data: Float32Array.of(-Infinity),
      text: { data: "" },
      inner: { class: NaN, default: attack },
      types: [],
    });
    expect(own.Object_Service.Response.create()).toEqual({ found: { yes: true } });
  });

  test("has types that compose without casts and catch mistakes", () => {
    const tsc = spawnSync(path("../../../node_modules/.bin/tsc"), ["-p", folder], { encoding: "utf8" });
    expect([tsc.stdout, tsc.status]).toEqual(["", 0]);
  });
});
