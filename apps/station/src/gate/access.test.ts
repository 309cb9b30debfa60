import { hostname } from "node:os";
import { expect, test } from "vitest";
import { Access } from "./access.ts";

const admits = (listening, host, { origin, tls } = {}) => {
  const access = new Access({ host: listening, otherNames: [], tls }, { operator: "a", viewer: "b" });
  try {
    return Boolean(access.addressOf({ headers: { host, origin }, url: "/" }));
  } catch ({ status }) {
    return status;
  }
};

test.each([
  ["127.0.0.1", "localhost:9000", true],
  ["127.0.0.1", "[::1]:8080", true],
  ["127.0.0.1", "192.0.2.7:8080", 403],
  ["127.0.0.1", "127.0.0.1.example:8080", 403],
  ["127.0.0.1", "example@127.0.0.1", 400],
  ["127.0.0.1", undefined, 400],
  ["0.0.0.0", "192.0.2.7:8080", true],
  ["0.0.0.0", `${hostname()}.local:8080`, true],
  ["0.0.0.0", "rebound.example:8080", 403],
])("listening on %s, the Host %s gives %s", (listening, host, outcome) => {
  expect(admits(listening, host)).toBe(outcome);
});

test("an Origin must have our scheme too", () => {
  expect(admits("::1", "localhost:8080", { origin: "https://localhost:8080", tls: {} })).toBe(true);
  expect(admits("::1", "localhost:8080", { origin: "http://localhost:8080", tls: {} })).toBe(403);
});
