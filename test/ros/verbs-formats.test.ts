import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findType } from "@bogie/msgs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { datumConverter } from "../../apps/cli/src/message-yaml/datum.ts";
import { pythonRepr, toCsv } from "../../apps/cli/src/message-yaml/python.ts";
import { shorten } from "../../apps/cli/src/message-yaml/shorten.ts";
import { toYaml } from "../../apps/cli/src/message-yaml/to-yaml.ts";
import { resolveScalar } from "../../apps/cli/src/message-yaml/yaml-scalars.ts";
import { startProcess, temporaryFolder } from "../support/index.ts";

const SCALARS =
  "yes No y n on OFF ~ null 0 -0 010 08 0x1F 0b11 1_000 1:30 -1:30.5 1. .5 -.5 +1.5e+3 1e3 1.0e3 .inf -.INF .nan nan 99999999999999999999".split(
    " ",
  );

const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) => fc.sample(arbitrary, { seed: 8, numRuns });
const encoded = (type: string, value: object) => ({
  type,
  cdr: Buffer.from(findType(type, "message").encode(value)).toString("hex"),
});

/** `ros2` sends the control character U+0085 to the terminal as it is. Bogie must write YAML's escape for it. */
const escapeNextLine = (yaml: string) => yaml.replace(/'\x85 *'/g, '"\\N"');

function cases() {
  const { cases: recorded } = JSON.parse(
    readFileSync(new URL("../vectors/ros-cdr.json", import.meta.url), "utf8"),
  );
  const unit = fc.constantFrom(..."a1 .-:#?,[{'\"\\\n\t\x1bé😀\xa0=_", "yes", "---", "2024-01-02");
  const texts = [...SCALARS, ...sample(fc.string({ unit, maxLength: 5 }), 600)];
  const float = fc.oneof(
    fc.integer({ min: -9999, max: 9999 }).map((n) => n / 7),
    fc.constantFrom(0, 1, 0.25, NaN, -Infinity, 1e-9),
  );
  return [
    // A Jazzy installation has neither of these packages.
    ...recorded.filter(({ type }) => !/^(luci_messages|msg_srv_interface)\//.test(type)),
    ...texts.map((text) =>
      encoded("sensor_msgs/msg/JointState", { header: { frame_id: text }, name: [text] }),
    ),
    ...sample(fc.array(float, { minLength: 9, maxLength: 9 }), 100).map((position_covariance) =>
      encoded("sensor_msgs/msg/NavSatFix", { position_covariance }),
    ),
    encoded("std_msgs/msg/Float64MultiArray", { data: sample(fc.double(), 300) }),
  ];
}

test("messages are shown, and scalars read, as by ros2's own code", async () => {
  const all = cases();
  const file = join(temporaryFolder(), "cases.json");
  writeFileSync(file, JSON.stringify({ cases: all, scalars: SCALARS }));
  const oracle = startProcess("python3", [new URL("verbs_oracle.py", import.meta.url).pathname, file]);
  expect(await oracle.exitCode(), oracle.stderr).toBe(0);
  const expected = JSON.parse(readFileSync(file, "utf8"));

  expect(SCALARS.map((text) => pythonRepr(resolveScalar(text)))).toEqual(expected.scalars);
  const whole = { length: Infinity, hideArrays: false, hideStrings: false };
  for (const [index, { type: name, cdr }] of all.entries()) {
    const type = findType(name, "message");
    const datum = datumConverter(type)(type.decode(Buffer.from(cdr, "hex")));
    const ours = {
      yaml: `${toYaml(datum)}\n`,
      flow: `${toYaml(shorten(datum, { ...whole, length: 2 }), { flow: true })}\n`,
      bare: `${toYaml(shorten(datum, { ...whole, hideArrays: true, hideStrings: true }))}\n`,
      csv: toCsv(shorten(datum, { ...whole, hideStrings: true, length: 20 })),
      repr: pythonRepr(datum),
    };
    const theirs = expected.cases[index];
    for (const form of ["yaml", "flow", "bare"]) theirs[form] = escapeNextLine(theirs[form]);
    expect.soft(ours, name).toEqual(theirs);
  }
});
