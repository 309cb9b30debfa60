import type { Quaternion } from "@bogie/msgs/geometry_msgs";
import { UsageError } from "@bogie/service";
import { type Input, operands, option, text } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { quaternionFromRpy, StaticTransformBroadcaster } from "@bogie/tf";
import { parseNumber, startToolNode, TOOL_SETTINGS, type ToolHelp, usageError } from "./tool.ts";

const NAME = "static_transform_publisher";
const HELP: ToolHelp = {
  usage: [
    "bogie run tf2_ros static_transform_publisher --frame-id PARENT --child-frame-id CHILD",
    "  [--x X --y Y --z Z] [--roll R --pitch P --yaw Y | --qx X --qy Y --qz Z --qw W]",
    "or: … X Y Z YAW PITCH ROLL PARENT CHILD",
    "or: … X Y Z QX QY QZ QW PARENT CHILD",
  ],
  description: "Publishes one transform on /tf_static until it is stopped.",
};

const flag = (label: string, help: string): Input<string | undefined> =>
  option(label, text, help, { allowLeadingDash: true });

const FLAGS = {
  "frame-id": flag("PARENT", "The parent frame"),
  "child-frame-id": flag("CHILD", "The child frame"),
  x: flag("X", "Translation along x, m"),
  y: flag("Y", "Translation along y, m"),
  z: flag("Z", "Translation along z, m"),
  roll: flag("R", "Rotation about x, rad"),
  pitch: flag("P", "Rotation about y, rad"),
  yaw: flag("Y", "Rotation about z, rad"),
  qx: flag("X", "The quaternion's x"),
  qy: flag("Y", "The quaternion's y"),
  qz: flag("Z", "The quaternion's z"),
  qw: flag("W", "The quaternion's w. Default 1"),
};

type Field = keyof typeof FLAGS;
/** The word that was given for each field. */
type Fields = Partial<Record<Field, string | undefined>>;

const ANGLES: readonly Field[] = ["yaw", "pitch", "roll"];
const QUATERNION: readonly Field[] = ["qx", "qy", "qz", "qw"];
/** ROS's older form gives the fields as operands, in one of these orders. */
const OPERAND_ORDERS: readonly (readonly Field[])[] = [
  [],
  ["x", "y", "z", ...ANGLES, "frame-id", "child-frame-id"],
  ["x", "y", "z", ...QUATERNION, "frame-id", "child-frame-id"],
];

/** Where a field is given both ways, the flag wins. */
function mergeOperands(flags: Fields, values: readonly string[]): Fields {
  const order = OPERAND_ORDERS.find(({ length }) => length === values.length);
  if (!order) throw usageError("it takes options, or 8 or 9 values.", HELP);
  const fields = { ...flags };
  for (const [index, field] of order.entries()) fields[field] ??= values[index];
  return fields;
}

function numberOf(fields: Fields, field: Field, fallback = 0): number {
  const word = fields[field];
  return word === undefined ? fallback : parseNumber(word, field);
}

function rotationOf(fields: Fields): Quaternion {
  const hasQuaternion = QUATERNION.some((field) => fields[field]);
  const hasAngles = ANGLES.some((field) => fields[field]);
  if (hasQuaternion && hasAngles) throw new UsageError("give angles or a quaternion, and not both.");
  if (!hasQuaternion)
    return quaternionFromRpy(numberOf(fields, "roll"), numberOf(fields, "pitch"), numberOf(fields, "yaw"));
  return {
    x: numberOf(fields, "qx"),
    y: numberOf(fields, "qy"),
    z: numberOf(fields, "qz"),
    w: numberOf(fields, "qw", 1),
  };
}

export const command: Verb = defineVerb({
  ...HELP,
  ...TOOL_SETTINGS,
  inputs: { ...FLAGS, values: operands("VALUE", "The 8 or 9 values of the forms without options") },
  async run({ values, ...flags }, run) {
    const fields = mergeOperands(flags, values);
    const parent = fields["frame-id"];
    const child = fields["child-frame-id"];
    if (!parent || !child) throw usageError("it needs both frames.", HELP);
    const rotation = rotationOf(fields);
    const translation = { x: numberOf(fields, "x"), y: numberOf(fields, "y"), z: numberOf(fields, "z") };
    await startToolNode(run, {
      name: NAME,
      description: HELP.description,
      start({ node }) {
        new StaticTransformBroadcaster(node).sendTransform({
          header: { frame_id: parent },
          child_frame_id: child,
          transform: { translation, rotation },
        });
        node.logger.info(`Publishing the transform from '${parent}' to '${child}' until stopped`);
      },
    });
    await run.stopped();
  },
});

export const main: Main = createMain(NAME, command);
