import { hostname } from "node:os";
import { expect, test } from "vitest";
import { Access } from "./access.ts";

/** True if the request is accepted, and otherwise the HTTP status that refuses it. */
const check = (listening, host, { origin, tls } = {}) => {
  const access = new Access({ host: listening, allowedHosts: [], tls }, { operator: "a", viewer: "b" });
  try {
    return Boolean(access.checkRequest({ headers: { host, origin }, url: "/" }));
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
  expect(check(listening, host)).toBe(outcome);
});

test("an Origin must match the server's scheme as well as its host", () => {
  expect(check("::1", "localhost:8080", { origin: "https://localhost:8080", tls: {} })).toBe(true);
  expect(check("::1", "localhost:8080", { origin: "http://localhost:8080", tls: {} })).toBe(403);
});
