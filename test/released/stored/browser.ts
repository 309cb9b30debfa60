// What the station's page keeps in the browser.
import { writeFileSync } from "node:fs";
import { openPage, startChromium } from "../../station/browser.ts";
import { startRouter, temporaryFolder } from "../../support/index.ts";
import { startBogieOf } from "../checkout.ts";
import type { Release } from "../releases.ts";
import { storedPath } from "./files.ts";

const WAYPOINTS = ["51.4536, -112.716", "-33.8568, 151.2153"];

/** Opens the station in a browser that prefers the light theme. */
export async function openStation(checkout: string) {
  const env = { BOGIE_ROUTER: (await startRouter()).url, XDG_STATE_HOME: temporaryFolder() };
  // The page shows its map once it has seen a rover.
  startBogieOf(checkout, ["run", "drive", "drive_control_node"], env);
  const line = await startBogieOf(checkout, ["station", "--port", "0"], env).waitForLine("The station is at");
  const page = await openPage(await startChromium(), /http\S+/.exec(line)[0]);
  await page.emulateMedia({ colorScheme: "light" });
  return page;
}

export async function recordBrowser(checkout: string, release: Release): Promise<void> {
  const page = await openStation(checkout);
  await page.button("Switch between light and dark").click();
  await page.getByLabel("Add waypoints").check();
  for (const place of WAYPOINTS) {
    await page.getByLabel("Latitude and longitude").fill(place);
    await page.button("Add").click();
  }
  await page.button(`Remove waypoint ${WAYPOINTS.length}`).waitFor();
  const json = await page.evaluate(() => JSON.stringify(localStorage, null, 2));
  writeFileSync(storedPath(release, "local-storage.json"), `${json}\n`);
}
