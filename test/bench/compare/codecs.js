// Prints, as JSON, the nanoseconds that Bogie and Foxglove's library take to encode and decode.
import { parse } from "@foxglove/rosmsg";
import { MessageReader, MessageWriter } from "@foxglove/rosmsg2-serialization";
import { findType } from "../../../dist/msgs.js";

const ROUNDS = 7;
const SLICE_MS = 25;

const header = { stamp: { sec: 1_700_000_000, nanosec: 123_456_789 }, frame_id: "base_link" };
const vector = { x: 0.1, y: 0.2, z: 0.3 };
const rotation = { ...vector, w: 0.9 };
const numbers = (length) => Array.from({ length }, (_, index) => index + 0.5);
const link = (index) => ({
  header,
  child_frame_id: `link_${index}`,
  transform: { translation: vector, rotation },
});

const MESSAGES = {
  "geometry_msgs/Twist": { linear: vector, angular: vector },
  "sensor_msgs/Imu": { header, orientation: rotation, angular_velocity: vector, linear_acceleration: vector },
  "nav_msgs/Odometry": {
    header,
    child_frame_id: "odom",
    pose: { pose: { position: vector, orientation: rotation } },
    twist: { twist: { linear: vector } },
  },
  "sensor_msgs/JointState": {
    header,
    name: numbers(6).map((_, index) => `joint_${index}`),
    position: numbers(6),
    velocity: numbers(6),
    effort: numbers(6),
  },
  "tf2_msgs/TFMessage": { transforms: [1, 2, 3, 4].map(link) },
  "sensor_msgs/LaserScan": { header, angle_max: 3, ranges: numbers(360), intensities: numbers(360) },
};

function definitionsOf({ description: { root, referenced } }) {
  const short = (name) => name.replace("/msg/", "/");
  const lines = ({ fields }) =>
    fields
      .map(({ type, array, name }) => `${short(type)}${array ? `[${array.size ?? ""}]` : ""} ${name}`)
      .join("\n");
  const text = [lines(root), ...referenced.map((each) => `MSG: ${short(each.name)}\n${lines(each)}`)].join(
    `\n${"=".repeat(80)}\n`,
  );
  return parse(text, { ros2: true });
}

/** Results are stored here, so that the JIT compiler cannot optimise the work away. */
const kept = new Array(16);

function time(work) {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < SLICE_MS)
    for (let index = 0; index < 100; index++) kept[count++ & 15] = work();
  return ((performance.now() - start) * 1e6) / count;
}

const rows = Object.entries(MESSAGES).flatMap(([name, given]) => {
  const type = findType(name);
  const message = type.create(given);
  const bytes = type.encode(given);
  const reader = new MessageReader(definitionsOf(type));
  const writer = new MessageWriter(definitionsOf(type));
  if (Buffer.compare(writer.writeMessage(message), bytes) !== 0)
    throw new Error(`the two disagree on ${name}`);
  const read = () => reader.readMessage(bytes);
  return [
    { name, work: "encode", bogie: () => type.encode(message), foxglove: () => writer.writeMessage(message) },
    { name, work: "decode", bogie: () => type.decode(bytes), foxglove: read },
    { name, work: "view", bogie: () => type.view(bytes), foxglove: read },
  ].map((row) => ({ ...row, times: { bogie: [], foxglove: [] } }));
});
for (let round = 0; round < ROUNDS; round++)
  for (const row of rows) for (const [who, times] of Object.entries(row.times)) times.push(time(row[who]));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
console.log(
  JSON.stringify(
    rows.map(({ name, work, times }) => ({
      name,
      work,
      bogie: median(times.bogie),
      foxglove: median(times.foxglove),
    })),
  ),
);
