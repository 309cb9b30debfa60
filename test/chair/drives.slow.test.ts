import { expect, test } from "vitest";
import { randomDrive } from "./drives.ts";

test("in 200 seeded random drives the chair touches nothing, and can then pass the doorway", () => {
  const drives = Array.from({ length: 200 }, (_, seed) => randomDrive(seed));
  expect(drives.filter(({ contacts, passed }) => contacts > 0 || !passed)).toEqual([]);
  expect(Math.min(...drives.map(({ closest }) => closest))).toBeGreaterThan(0.02);
  expect(drives.filter(({ cameClose }) => cameClose).length).toBeGreaterThan(120);
}, 300_000);
