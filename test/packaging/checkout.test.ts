import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { descendantsOf, freePort, isRunning, waitFor } from "../support/index.ts";
import { freshCheckout, runAsUser, startAsUser } from "./checkout.ts";

const SETUP = ["npm", "run", "--silent", "setup"];
let checkout: string;
let firstRuns: string;

beforeAll(async () => {
  checkout = freshCheckout();
  const runs = await Promise.all([runAsUser(checkout, SETUP), runAsUser(checkout, SETUP)]);
  firstRuns = runs.map((run) => run.output).join("\n");
});

/** An environment in which any use of a registry fails: nothing listens at its address, and nothing is cached for it. */
const noRegistry = async () => ({
  npm_config_registry: `http://127.0.0.1:${await freePort()}`,
  npm_config_fetch_retries: "0",
});

test("two set-ups at once on a fresh clone do the work once, and change no tracked file", async () => {
  expect(firstRuns.match(/^Building Bogie/gm)).toHaveLength(1);
  expect(firstRuns).toContain("Waiting for the set-up");
  expect((await runAsUser(checkout, ["git", "status", "--porcelain"])).output).toBe("");
});

test("a later set-up has nothing to do, and npx bogie needs no registry", async () => {
  const env = await noRegistry();
  expect((await runAsUser(checkout, SETUP, env)).output).toBe("");
  const { version } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  expect((await runAsUser(checkout, ["npx", "bogie", "--version"], env)).stdout).toBe(`${version}\n`);
});

test("npm start passes its arguments to the demo", async () => {
  expect((await runAsUser(checkout, ["npm", "start", "--", "--help"])).stdout).toContain("--scripted");
});

test("a changed source is built again, even after a build that was killed", async () => {
  appendFileSync(join(checkout, "apps/cli/src/commands.ts"), 'console.error("changed");\n');
  const killed = startAsUser(checkout, SETUP);
  await killed.waitForLine("Building Bogie");
  const family = [killed.pid, ...descendantsOf(killed.pid)];
  process.kill(-killed.pid, "SIGKILL");
  await waitFor(() => !family.some(isRunning));

  const { output } = await runAsUser(checkout, SETUP);
  expect(output).toContain("Building Bogie");
  expect(output).not.toMatch(/Installing|Generating/);
  expect((await runAsUser(checkout, ["node", "dist/bin.js", "--version"])).stderr).toBe("changed\n");
});

test("deleted dependencies are installed again", async () => {
  rmSync(join(checkout, "node_modules"), { recursive: true });
  expect((await runAsUser(checkout, SETUP)).output).toContain("Installing dependencies");
  await runAsUser(checkout, ["node", "node_modules/vitest/vitest.mjs", "--version"]);
});

test("on a Node that is too old, the set-up says what to install", async () => {
  const disguise = join(checkout, "..", "old-node.cjs");
  writeFileSync(disguise, 'Object.defineProperty(process.versions, "node", { value: "18.19.0" });');
  const run = startAsUser(checkout, SETUP, { NODE_OPTIONS: `--require ${disguise}` });
  expect(await run.exitCode()).toBe(1);
  expect(run.lines).toEqual([expect.stringMatching(/needs Node 20\.19.*this is 18\.19\.0.*nodejs\.org/)]);
});

test("npm run test:ros fails, and says why, when no ROS is sourced", async () => {
  const run = startAsUser(checkout, ["npm", "run", "test:ros"], { ROS_DISTRO: undefined });
  expect(await run.exitCode()).toBe(1);
  expect(run.output).toContain("These tests need stock ROS 2 Jazzy with rmw_zenoh");
});
