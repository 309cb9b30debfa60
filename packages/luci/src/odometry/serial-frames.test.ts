import fc from "fast-check";
import { expect, test } from "vitest";
import { EncoderFrameReader } from "./serial-frames.ts";

const bytes = (header, hex) =>
  Buffer.concat([Buffer.from(header), Buffer.from(hex.replaceAll(" ", ""), "hex")]);
const DATA = bytes("+AR NCDR=", "39300000 978c0000 0000000000000000 00000080");
const SAMPLE = {
  kind: "sample",
  sample: { left_angle: 123.45, right_angle: 359.91, edge_timestamp: 2 ** 31 },
};
const fault = (code) => bytes("+AR ENER=", `${code} e8030000`);

test("frames are read however the stream is cut", () => {
  const stream = Buffer.concat([DATA, fault("04"), DATA]);
  for (let size = 1; size <= stream.length; size++) {
    const reader = new EncoderFrameReader();
    const frames = [];
    for (let at = 0; at < stream.length; at += size)
      frames.push(...reader.push(stream.subarray(at, at + size)));
    expect(frames).toEqual([SAMPLE, { kind: "fault", fault: "no magnet at the right sensor" }, SAMPLE]);
    expect(reader.skippedBytes).toBe(0);
  }
});

test.each([
  ["01", "a bad multiplexer channel"],
  ["03", "no magnet at the left sensor"],
  ["08", "no answer from both sensors"],
  ["0b", "an angle out of range from both sensors"],
  ["0c", undefined],
])("fault %s is %s", (code, text) => {
  expect(new EncoderFrameReader().push(fault(code))[0]?.fault).toBe(text);
});

test("a frame that is cut short never gives wrong angles, and reading goes on", () => {
  for (let kept = 1; kept < DATA.length; kept++) {
    const frames = new EncoderFrameReader().push(Buffer.concat([DATA.subarray(0, kept), DATA, DATA]));
    expect(frames.map(({ sample }) => [sample.left_angle, sample.right_angle])).toEqual(
      Array(2).fill([123.45, 359.91]),
    );
    expect(frames.at(-1)).toEqual(SAMPLE);
  }
});

test("an impossible angle is skipped", () => {
  const reader = new EncoderFrameReader();
  const negative = bytes("+AR NCDR=", "ffffffff 00000000 0000000000000000 00000000");
  expect([reader.push(Buffer.concat([negative, DATA])), reader.skippedBytes]).toEqual([[SAMPLE], 29]);
});

test("noise between frames is counted and skipped", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 100 }), (noise) => {
      const reader = new EncoderFrameReader();
      expect([...reader.push(noise), ...reader.push(DATA)]).toEqual([SAMPLE]);
      expect(reader.skippedBytes).toBe(noise.length);
    }),
    { seed: 6 },
  );
});
