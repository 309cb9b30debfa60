// The rest of what a release stored: keys, the motors' starts, health, tokens and the browser's storage.
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { uptime } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  describeWith,
  freePort,
  joinGraph,
  REPOSITORY,
  startProcess,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { outputOf, startBogieOf } from "./checkout.ts";
import { RELEASES } from "./releases.ts";
import { openStation } from "./stored/browser.ts";
import { copyOf, readStored, statePath } from "./stored/files.ts";
import { commandSpeeds, readJson, reportHealth, startFirmware } from "./stored/state.ts";

const bogie = (args, env?) => startBogieOf(REPOSITORY, args, env);

/** Git keeps no permissions, and a key folder must be its owner's alone. */
function makePrivate(folder) {
  for (const entry of ["", ...readdirSync(folder, { recursive: true })])
    chmodSync(join(folder, entry), 0o700);
}

async function startRouterWithKeys(keys, ...flags) {
  const url = `ws://127.0.0.1:${await freePort()}`;
  const args = ["router", "--port", String(await freePort()), "--keys", keys, ...flags];
  await bogie(args, { BOGIE_ROUTER: url }).waitForLine("Router ready", 60_000);
  return { url };
}

describe.each(RELEASES)("what $name stored", (release) => {
  test("its authority lists its machines and adds one, and their routers link", async () => {
    const keys = copyOf(release, "keys");
    makePrivate(keys);
    await outputOf(bogie(["keys", "add", "operator", "newcomer", "--dir", keys]));
    const listing = await outputOf(bogie(["keys", "list", "--dir", keys]));
    for (const name of ["test-rover", "test-operator", "test-viewer", "newcomer"]) {
      expect(listing).toContain(name);
    }

    const address = `127.0.0.1:${await freePort()}`;
    const rover = await startRouterWithKeys(join(keys, "test-rover"), "--listen", address);
    (await joinGraph(rover)).createNode("on_rover");
    for (const name of ["test-operator", "test-viewer", "newcomer"]) {
      const { graph } = await joinGraph(await startRouterWithKeys(join(keys, name), "--connect", address));
      await waitFor(() => graph.getNodeNames().includes("/on_rover"), {
        what: `the rover's node at ${name}`,
      });
    }
  });

  test("the motors' starts are carried on", async () => {
    // The firmware distrusts a start in the future, so each time is moved to a minute ago.
    const earlier = Date.now() - 60_000;
    const path = statePath("motor_starts.json");
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, readStored(release, "motor_starts.json").replace(/\d{13}/g, String(earlier)));
    const router = await startRouter();
    const { status } = await startFirmware(REPOSITORY, { BOGIE_ROUTER: router.url });
    const command = await commandSpeeds(router);
    await waitFor(() => status().stop === null);
    command.rpm = 400;

    // Each motor's stored start becomes its start before last.
    const starts = await waitFor(() => {
      const written = readJson(path)?.starts;
      return written?.every(([, last]) => last > earlier + 30_000) && written;
    });
    expect(starts.map(([beforeLast]) => Math.abs(beforeLast - earlier) < 1000)).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  test.each(["ok", "failing"])(
    "a health report of %s is judged so, and is written alike",
    async (verdict) => {
      const stored = readStored(release, `health-${verdict}`);
      const written = readFileSync(await reportHealth(REPOSITORY, verdict), "utf8");
      const formOf = (report) => report.replace(/ \d+ /, " SECONDS ").replace(/\(.*\)/, "(CAUSE)");
      expect(formOf(written)).toBe(formOf(stored));

      // A report counts only while it is fresh.
      const path = join(temporaryFolder(), "health");
      writeFileSync(path, stored.replace(/ \d+ /, ` ${Math.ceil(uptime())} `));
      const script = join(REPOSITORY, "deploy", "bin", "bogie-health");
      const check = startProcess("sh", [script], { env: { BOGIE_HEALTH_FILE: path } });
      expect(await check.exitCode()).toBe(verdict === "ok" ? 0 : 1);
      expect(check.stdout).toBe(stored.replace(/^1 \d+ (failing )?/, ""));
    },
  );

  test.each([
    ["station", []],
    ["foxglove", ["--allow-write"]],
  ])("bogie %s keeps its tokens", async (program, flags) => {
    const file = `${program}_tokens.json`;
    copyOf(release, file, statePath(file));
    const { operator, viewer } = JSON.parse(readStored(release, file));
    const server = bogie([program, "--port", "0", ...flags], { BOGIE_ROUTER: (await startRouter()).url });
    // The station's main address drives, and Foxglove's only reads.
    const [main, other] = program === "station" ? [operator, viewer] : [viewer, operator];
    expect(await server.waitForLine(`token=${other}`)).toMatch(/^To /);
    expect(await server.waitForLine(`token=${main}`)).not.toMatch(/^To /);
  });

  describeWith("chromium", "in a browser", () => {
    test("the page shows the stored theme and waypoints", async () => {
      const stored = JSON.parse(readStored(release, "local-storage.json"));
      const page = await openStation(REPOSITORY);
      await page.evaluate((items) => {
        for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
      }, stored);
      await page.reload();
      const waypoints = page.getByRole("list", { name: "Waypoints" }).getByRole("listitem");
      await waypoints.first().waitFor();
      const titles = await waypoints.evaluateAll((items) => items.map((item) => item.title));
      expect(titles).toEqual([
        expect.stringMatching(/51\.4536.*112\.716/),
        expect.stringMatching(/33\.8568.*151\.2153/),
      ]);
      expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
    });
  });
});
