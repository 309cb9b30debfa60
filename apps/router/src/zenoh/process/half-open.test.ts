import { expect, test } from "vitest";
import { watchForHalfOpenLink } from "./half-open.ts";

const unrouted = (link) =>
  `2026-01-01T00:00:00.000000Z ERROR rx-7 ThreadId(26) zenoh::net::routing::hat::router: Could not find corresponding link in routers network for north/${link}`;

function isFound(...lines) {
  let now = 0;
  const { read, found } = watchForHalfOpenLink(() => now);
  for (const [at, line] of lines) {
    now = at;
    read(line);
  }
  return Promise.race([found, "not found"]).then((first) => first === undefined);
}

test("a link is half open if it still brings messages a second after the routing lost it", async () => {
  expect(await isFound([0, unrouted("bdb4e4b5:12")], [1000, unrouted("bdb4e4b5:12")])).toBe(true);
});

test("a closing link's last messages, and other errors, do not count as a half-open link", async () => {
  expect(await isFound([0, unrouted("bdb4e4b5:12")], [50, unrouted("bdb4e4b5:12")])).toBe(false);
  expect(await isFound([0, unrouted("bdb4e4b5:12")], [5000, unrouted("bdb4e4b5:13")])).toBe(false);
  expect(await isFound([0, "ERROR Closing transport!"], [5000, "ERROR Closing transport!"])).toBe(false);
});
