import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expandXacro, formatXml, jointTransform, parseElements, readRobot } from "@bogie/description";
import { composeTransforms, transformPoint } from "@bogie/tf";
import { expect, test } from "vitest";
import { peerPython } from "../../scripts/python-peers.js";
import { describeWith, REPOSITORY, temporaryFolder } from "../support/index.ts";

const ARM = join(REPOSITORY, "test/robot/arm/arm.urdf.xacro");
const COURSE = join(REPOSITORY, "deploy/robot/robot.urdf.xacro");

const expand = (path, given = {}) =>
  expandXacro(path, { arguments: new Map(Object.entries(given)), packageFolder: (name) => `/share/${name}` });

function expandText(content) {
  const path = join(temporaryFolder(), "r.xacro");
  writeFileSync(path, content);
  return expand(path);
}

const treeOf = ({ tag, attributes, children }) => [
  tag,
  Object.fromEntries(attributes),
  children.filter((child) => typeof child !== "string").map(treeOf),
];

function expectAgreement(path, given = {}) {
  const root = expand(path, given);
  const { joints } = readRobot(parseElements(formatXml(root), "text"));
  const above = new Map(joints.map((joint) => [joint.child, joint]));
  const base = joints.find(({ parent }) => !above.has(parent)).parent;
  const configurations = [0.13, 0.5, 0.97].map((share) =>
    Object.fromEntries(
      joints
        .filter(({ isMovable }) => isMovable)
        .map(({ name, limits: [low, high] = [-7, 7] }, index) => [
          name,
          low + (high - low) * (((index + 1) * share) % 1),
        ]),
    ),
  );
  const script = join(REPOSITORY, "test/peers/urdf_peer.py");
  const words = [script, path, base, JSON.stringify(given), JSON.stringify(configurations)];
  const theirs = JSON.parse(execFileSync(peerPython("urdf"), words, { encoding: "utf8" }));
  expect(treeOf(root)).toEqual(theirs.tree);
  for (const [index, positions] of configurations.entries()) {
    const poseOf = (joint) => {
      const own = jointTransform(joint, positions[joint.name] ?? 0);
      return above.has(joint.parent) ? composeTransforms(poseOf(above.get(joint.parent)), own) : own;
    };
    for (const joint of joints) {
      for (const [x, y, z] of [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]) {
        const ours = Object.values(transformPoint({ x, y, z }, poseOf(joint)));
        const expected = theirs.poses[index][joint.child]
          .slice(0, 3)
          .map(([a, b, c, d]) => a * x + b * y + c * z + d);
        expect(ours).toEqual(expected.map((value) => expect.closeTo(value, 9)));
      }
    }
  }
}

describeWith("urdfTools", "tags agree with stock xacro, and poses with pytransform3d to 1e-9", () => {
  test("the course robot", () => expectAgreement(COURSE));
  test("an arm with includes, arguments, blocks and recursion", () =>
    expectAgreement(ARM, { gripper: "true", name: "a&b" }));

  describeWith("corpus", "files that ROS users wrote", () => {
    test("every one", () => {
      const folder = join(process.env.BOGIE_CORPUS, "urdf");
      expect(readdirSync(folder).length).toBeGreaterThanOrEqual(3);
      for (const file of readdirSync(folder)) expectAgreement(join(folder, file));
    });
  });
});

test("a file as Windows saves it reads the same", () => {
  const text = `\uFEFF\r\n${readFileSync(COURSE, "utf8").replaceAll("\n", "\r\n")}`;
  expect(formatXml(expandText(Buffer.from(text, "utf16le")))).toBe(formatXml(expand(COURSE)));
});

const joint = (inside, type = "fixed", name = "j") =>
  `<joint name="${name}" type="${type}">${inside}</joint>`;
const AB = '<parent link="a"/><child link="b"/>';

test.each([
  [joint('<parent link="a"/><child link="bb"/>'), "there is no link bb"],
  [joint(`${AB}<origin xyz="1,0,0"/>`), "must be 3 numbers"],
  [joint(AB, "revolute"), "has no <limit>"],
  [joint(AB, "hinge"), "type is one of"],
  [joint(`${AB}<axis xyz="0 0 0"/>`, "continuous"), "no direction"],
  [joint(`${AB}<mimic joint="j"/>`, "continuous"), "mimics itself"],
  [joint(AB) + joint(AB, "fixed", "k"), "already the child of j"],
  [joint(AB) + joint('<parent link="b"/><child link="a"/>', "fixed", "k"), "part of a loop"],
  [`${joint(AB)}<link name="c"/>`, "no joint joins the link c"],
  ['<link name="a"/>', "already a link a"],
  ["<link name=c/>", "not valid XML"],
  ['<link name="#{nope}"/>', "the name nope is not defined"],
  ['<link name="#{1"/>', "never closed"],
  ['<link name="#{process.exit()}"/>', "not defined"],
  ['<link name="$(arg side)"/>', "side:=VALUE"],
  ['<xacro:macro name="wheel" params="r"/><xacro:weel/>', "no macro weel. The nearest is 'wheel'"],
  ['<xacro:macro name="wheel" params="r"/><xacro:wheel/>', "lacks r"],
  ['<xacro:macro name="wheel" params=""/><xacro:wheel r="1"/>', "has no parameter r"],
  ['<xacro:macro name="m"><xacro:m/></xacro:macro><xacro:m/>', "nested more than"],
  ['<xacro:property name="p" value="#{p}"/><link name="#{p}"/>', "defined by itself"],
  ['<xacro:include filename="r.xacro"/>', "includes itself"],
  ['<xacro:include filename="$(find x)/y"/>', "there is no file /share/x/y"],
  ['<xacro:if value="maybe"/>', "must be true, false or a number"],
])("%s is refused with its line", (line, problem) => {
  const text = `<robot name="r" xmlns:xacro="x">\n<link name="a"/><link name="b"/>\n${line.replaceAll("#{", "${")}\n</robot>`;
  expect(() => readRobot(expandText(text))).toThrow(
    new RegExp(`r\\.xacro:3: .*${problem.replace(/[.$]/g, "\\$&")}`),
  );
});
