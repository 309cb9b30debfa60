import { ORIGIN } from "@bogie/geometry";
import { expect, test } from "vitest";
import { Room } from "./room.ts";

test("unknown cells are open floor, and the map itself is not changed", () => {
  const map = { width: 3, height: 1, resolution: 1, origin: ORIGIN, cells: Int8Array.of(0, -1, 100) };
  const room = new Room(map);
  const inUnknownCell = { x: 1.5, y: 0.5, theta: 0 };
  expect([...room.grid.cells]).toEqual([0, 0, 100]);
  expect([...map.cells]).toEqual([0, -1, 100]);
  expect(room.rangeAlong(inUnknownCell, 12)).toBe(0.5);
  expect([room.collides(inUnknownCell, 0.4), room.collides(inUnknownCell, 0.6)]).toEqual([false, true]);
});
