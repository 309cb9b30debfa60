import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expandXacro, formatXml, jointTransform, parseElements, readRobot } from "@bogie/description";
import { composeTransforms, transformPoint } from "@bogie/tf";
import { expect, test } from "vitest";
import { peerPython } from "../../scripts/python-peers.js";
import { describeWith, REPOSITORY, temporaryFolder } from "../support/index.ts";

const ARM = join(REPOSITORY, "test/robot/arm/arm.urdf.xacro");
const COURSE_ROBOT = join(REPOSITORY, "deploy/robot/robot.urdf.xacro");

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

/** Compares the expanded tags with stock xacro's, and each link's pose in three configurations with pytransform3d's. */
function expectAgreement(path, given = {}) {
  const root = expand(path, given);
  const { joints } = readRobot(parseElements(formatXml(root), "text"));
  const jointByChild = new Map(joints.map((joint) => [joint.child, joint]));
  const base = joints.find(({ parent }) => !jointByChild.has(parent)).parent;
  const configurations = [0.13, 0.5, 0.97].map((fraction) =>
    Object.fromEntries(
      joints
        .filter(({ isMovable }) => isMovable)
        .map(({ name, limits: [low, high] = [-7, 7] }, index) => [
          name,
          low + (high - low) * (((index + 1) * fraction) % 1),
        ]),
    ),
  );
  const script = join(REPOSITORY, "test/peers/urdf_peer.py");
  const words = [script, path, base, JSON.stringify(given), JSON.stringify(configurations)];
  const peer = JSON.parse(execFileSync(peerPython("urdf"), words, { encoding: "utf8" }));
  expect(treeOf(root)).toEqual(peer.tree);
  for (const [index, positions] of configurations.entries()) {
    const poseOf = (joint) => {
      const own = jointTransform(joint, positions[joint.name] ?? 0);
      return jointByChild.has(joint.parent)
        ? composeTransforms(poseOf(jointByChild.get(joint.parent)), own)
        : own;
    };
    for (const joint of joints) {
      for (const [x, y, z] of [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]) {
        const ours = Object.values(transformPoint({ x, y, z }, poseOf(joint)));
        const expected = peer.poses[index][joint.child]
          .slice(0, 3)
          .map(([a, b, c, d]) => a * x + b * y + c * z + d);
        expect(ours).toEqual(expected.map((value) => expect.closeTo(value, 9)));
      }
    }
  }
}

describeWith("urdfTools", "tags agree with stock xacro, and poses with pytransform3d to 1e-9", () => {
  test("the course robot", () => expectAgreement(COURSE_ROBOT));
  test("an arm with includes, arguments, blocks and recursion", () =>
    expectAgreement(ARM, { gripper: "true", name: "a&b" }));

  describeWith("corpus", "files that ROS users wrote", () => {
    test("each file in the corpus agrees", () => {
      const folder = join(process.env.BOGIE_CORPUS, "urdf");
      expect(readdirSync(folder).length).toBeGreaterThanOrEqual(3);
      for (const file of readdirSync(folder)) expectAgreement(join(folder, file));
    });
  });
});

test("a file in UTF-16 with CRLF line ends, as Windows saves it, reads the same", () => {
  const text = `\uFEFF\r\n${readFileSync(COURSE_ROBOT, "utf8").replaceAll("\n", "\r\n")}`;
  expect(formatXml(expandText(Buffer.from(text, "utf16le")))).toBe(formatXml(expand(COURSE_ROBOT)));
});

const joint = (inside, type = "fixed", name = "j") =>
  `<joint name="${name}" type="${type}">${inside}</joint>`;
const A_TO_B = '<parent link="a"/><child link="b"/>';

// In these lines `#{` stands for xacro's `${`, which the linter would take for a mistaken template.
test.each([
  [joint('<parent link="a"/><child link="bb"/>'), "there is no link bb"],
  [joint(`${A_TO_B}<origin xyz="1,0,0"/>`), "must be 3 numbers"],
  [joint(A_TO_B, "revolute"), "has no <limit>"],
  [joint(A_TO_B, "hinge"), "type is one of"],
  [joint(`${A_TO_B}<axis xyz="0 0 0"/>`, "continuous"), "no direction"],
  [joint(`${A_TO_B}<mimic joint="j"/>`, "continuous"), "mimics itself"],
  [joint(A_TO_B) + joint(A_TO_B, "fixed", "k"), "already the child of j"],
  [joint(A_TO_B) + joint('<parent link="b"/><child link="a"/>', "fixed", "k"), "part of a loop"],
  [`${joint(A_TO_B)}<link name="c"/>`, "no joint joins the link c"],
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
