// The small files that a release keeps between runs: the latch, the motors' starts, health, tokens and keys.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { joinGraph, startRouter, temporaryFolder, waitFor } from "../../support/index.ts";
import { outputOf, startBogieOf, startRoverSimulator } from "../checkout.ts";
import type { Release } from "../releases.ts";
import { keep, statePath, storedPath } from "./files.ts";

/** The most that `bogie keys add` gives: a hundred years. */
const CERTIFICATE_DAYS = "36500";
const KEYS_NOTE = `These keys are throwaway test data. Their private halves are public, so never use them on a robot.
The machines' certificates last a hundred years, and the authority's does not expire.
The tokens beside this file are throwaway too.
`;
const COMMAND_PERIOD_MS = 50;

/** Starts the simulator and the firmware node. `env` names the router, and may name a state folder. */
export async function startFirmware(checkout: string, env) {
  const { can } = await startRoverSimulator(checkout);
  const parameters = ["-p", `can:=${can}`, "-p", "command_timeout:=1.0"];
  const child = startBogieOf(
    checkout,
    ["run", "drive", "drive_firmware_node", "--ros-args", ...parameters],
    env,
  );
  const watch = startBogieOf(checkout, ["status", "--json"], env);
  const status = () => JSON.parse(watch.stdout.trim().split("\n").at(-1) || "{}").firmware;
  await waitFor(status, { what: () => `the firmware's status. It printed:\n${child.output}` });
  return { status };
}

/** Repeats one speed for all four wheels, which starts as zero. */
export async function commandSpeeds(router) {
  const node = (await joinGraph(router, { domainId: 0 })).createNode("commander");
  const publisher = node.createPublisher(await node.learnTopicType("drive_speed_input"), "drive_speed_input");
  const command = { rpm: 0 };
  node.createTimer(COMMAND_PERIOD_MS, () => publisher.publish({ data: Array(4).fill(command.rpm) }));
  return command;
}

/** The file's JSON, or undefined while it is missing or half written. */
export function readJson(path: string) {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return undefined;
  }
}

async function recordFirmwareFiles(checkout: string, release: Release): Promise<void> {
  const router = await startRouter();
  const env = { BOGIE_ROUTER: router.url, XDG_STATE_HOME: temporaryFolder() };
  const { status } = await startFirmware(checkout, env);

  const command = await commandSpeeds(router);
  await waitFor(() => status().stop === null);
  command.rpm = 400;
  await waitFor(() => status().motors.every(({ state }) => state === "run"));
  const starts = statePath("motor_starts.json", env.XDG_STATE_HOME);
  await waitFor(() => readJson(starts));
  keep(release, starts, "motor_starts.json");

  const latch = statePath("emergency_stop.json", env.XDG_STATE_HOME);
  await outputOf(startBogieOf(checkout, ["stop"], env));
  await waitFor(() => readJson(latch)?.latched === true);
  keep(release, latch, "latched/emergency_stop.json");
  await outputOf(startBogieOf(checkout, ["stop", "--reset"], env));
  await waitFor(() => readJson(latch)?.latched === false);
  keep(release, latch, "released/emergency_stop.json");
}

/** Starts a service with a health file, and gives the file's path once it holds the verdict. */
export async function reportHealth(checkout: string, verdict: "ok" | "failing"): Promise<string> {
  const router = await startRouter();
  const path = join(temporaryFolder(), "health");
  startBogieOf(checkout, ["run", "drive", "drive_control_node"], {
    BOGIE_ROUTER: router.url,
    BOGIE_HEALTH_FILE: path,
  });
  const says = (word: string) => existsSync(path) && readFileSync(path, "utf8").includes(` ${word}`);
  await waitFor(() => says("ok"));
  if (verdict === "failing") await router.stop();
  await waitFor(() => says(verdict));
  return path;
}

async function recordTokens(checkout: string, release: Release): Promise<void> {
  const env = { BOGIE_ROUTER: (await startRouter()).url, XDG_STATE_HOME: temporaryFolder() };
  for (const program of ["station", "foxglove"]) {
    await startBogieOf(checkout, [program, "--port", "0"], env).waitForLine("token=");
    keep(release, statePath(`${program}_tokens.json`, env.XDG_STATE_HOME), `${program}_tokens.json`);
  }
}

async function recordKeys(checkout: string, release: Release): Promise<void> {
  const folder = temporaryFolder();
  const keys = (...args: string[]) => outputOf(startBogieOf(checkout, ["keys", ...args], {}, folder));
  await keys("init");
  for (const role of ["rover", "operator", "viewer"]) {
    await keys("add", role, `test-${role}`, "--days", CERTIFICATE_DAYS);
  }
  // `keys init` tells git to ignore the folder, but these throwaway keys are meant to be committed.
  rmSync(join(folder, "keys", ".gitignore"));
  keep(release, join(folder, "keys"), "keys");
  writeFileSync(storedPath(release, "keys-are-throwaway.txt"), KEYS_NOTE);
}

export async function recordState(checkout: string, release: Release): Promise<void> {
  await recordFirmwareFiles(checkout, release);
  keep(release, await reportHealth(checkout, "ok"), "health-ok");
  keep(release, await reportHealth(checkout, "failing"), "health-failing");
  await recordTokens(checkout, release);
  await recordKeys(checkout, release);
}
