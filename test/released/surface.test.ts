// Everything that a release offered to programs and scripts is still there. Additions pass.
import { describe, expect, test } from "vitest";
import { REPOSITORY } from "../support/index.ts";
import { RELEASES, readRecord } from "./releases.ts";
import { findCommandChanges } from "./surface/commands.ts";
import { describeExports, describeTypesOf } from "./surface/entry-points.ts";
import { describeExecutables } from "./surface/executables.ts";
import { findMissing } from "./surface/missing.ts";
import { findTypeChanges } from "./surface/type-changes.ts";

test("a release is recorded", () => {
  expect(RELEASES).not.toEqual([]);
});

describe.each(RELEASES)("release $name", (release) => {
  // It runs the compiler over every declaration, which takes 10 s even on an idle machine.
  test("each entry point has its exports, with compatible types", { timeout: 120_000 }, async () => {
    const exports = await describeExports(REPOSITORY);
    expect.soft(findMissing(readRecord(release, "exports.yaml"), exports)).toEqual([]);
    const types = readRecord(release, "types.yaml");
    expect(findTypeChanges(types, describeTypesOf(REPOSITORY, exports, types))).toEqual([]);
  });

  test("each command and verb has its flags and operands", async () => {
    expect(await findCommandChanges(REPOSITORY, readRecord(release, "commands.yaml"))).toEqual([]);
  }, 90_000);

  test("each executable is listed, and each launch file has its arguments", async () => {
    const released = readRecord(release, "executables.yaml");
    const current = await describeExecutables(REPOSITORY, Object.keys(released.launchFiles));
    expect(findMissing(released, current)).toEqual([]);
  });
});
