// A module that a release's `bogie interface generate` wrote. It lives on in a user's package, and calls into
// whichever Bogie is installed.
import { join } from "node:path";
import { temporaryFolder } from "../../support/index.ts";
import { outputOf, startBogieOf } from "../checkout.ts";
import { type Release, writeRecord } from "../releases.ts";
import { keep, storedPath } from "./files.ts";
import { runScript } from "./scripts.ts";

/** Encodes and decodes a message with the stored module, on the checkout's build. */
export async function useStoredModule(checkout: string, release: Release) {
  return JSON.parse(await runScript(checkout, "interfaces", [storedPath(release, "interfaces")], {}));
}

export async function recordInterfaces(checkout: string, release: Release): Promise<void> {
  const folder = temporaryFolder();
  const definitions = join(checkout, "examples", "rover_msgs");
  await outputOf(startBogieOf(checkout, ["interface", "generate", definitions, "--out", folder]));
  keep(release, folder, "interfaces");
  writeRecord(release, "interfaces.yaml", await useStoredModule(checkout, release));
}
