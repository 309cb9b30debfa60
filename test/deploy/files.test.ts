// Checks the defaults that deploy.test.ts cannot, because it overrides the base images and the router's profile.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/index.ts";

const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");
const pairs = (text, pattern) =>
  Object.fromEntries(Array.from(text.matchAll(pattern), (match) => match.slice(1)));

const { ROUTER_VERSION, ...defaults } = pairs(
  read("deploy/Dockerfile") + read("deploy/jazzy.Dockerfile"),
  /^ARG (\w+)=(.*)/gm,
);

test("the image has the router that `bogie router build` makes", () => {
  expect(read("apps/router/src/zenoh/binary/locate.ts")).toContain(`ROUTER_VERSION = "${ROUTER_VERSION}"`);
});

test("Compose builds with the Dockerfiles' own defaults, which optimise the router", () => {
  expect(pairs(read("deploy/service.yaml"), /\$\{(\w+_(?:IMAGE|PROFILE)):-(.*)\}/g)).toEqual(defaults);
  expect(defaults.ROUTER_PROFILE).toBe("release");
});
