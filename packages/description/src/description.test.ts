import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { DescriptionError } from "./errors.ts";
import { expandXacro, formatXml, jointPosition } from "./index.ts";

const folder = mkdtempSync(join(tmpdir(), "bogie-description-"));
const file = join(folder, "robot.xacro");
afterAll(() => rmSync(folder, { recursive: true }));

function expand(body) {
  writeFileSync(file, `<robot>\n${body}\n</robot>`);
  return expandXacro(file, {
    packageFolder(name) {
      throw new Error(`there is no package ${name}`);
    },
  });
}

test("a macro takes parameters, defaults and blocks", () => {
  const root = expand(`<xacro:property name="c" value="3"/>
    <xacro:macro name="m" params="a b:=2 c:=^ *block">
      <link sum="\${a + b + c}"><xacro:insert_block name="block"/></link>
    </xacro:macro>
    <xacro:m a="1"><visual/></xacro:m>`);
  expect(formatXml(root).replace(/\n */g, "")).toContain('<robot><link sum="6"><visual/></link></robot>');
});

test.each([
  ["<link>", `${file}:3: not valid XML: Missing end tag for element link`],
  ["<xacro:wheel/>", `${file}:2: there is no macro wheel.`],
  ['<link name="$(find absent)"/>', "there is no package absent"],
])("%s throws a DescriptionError", (body, message) => {
  expect(() => expand(body)).toThrow(new DescriptionError(message));
});

test("a joint's position follows a chain of mimics, and a loop gives none", () => {
  const mimics = new Map([
    ["c", { joint: "b", multiplier: 2, offset: 1 }],
    ["b", { joint: "a", multiplier: 3, offset: 10 }],
    ["a", { joint: "c", multiplier: 1, offset: 0 }],
  ]);
  expect(jointPosition("c", new Map([["a", 1]]), mimics)).toBe(27);
  expect(jointPosition("c", new Map(), mimics)).toBeUndefined();
});
