// Records a release's surface and stored files, in a folder named after its commit.
// Usage: npm run record-release -- CHECKOUT [PART…]
// CHECKOUT is a checkout of the release in which `npm run setup` has run. Without PART, all are recorded.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { cleanupScope } from "../support/cleanup.ts";
import { type Release, releaseNamed, writeRecord } from "./releases.ts";
import { recordBags } from "./stored/bags.ts";
import { recordBlackBox } from "./stored/black-box.ts";
import { recordBrowser } from "./stored/browser.ts";
import { recordInterfaces } from "./stored/interfaces.ts";
import { recordState } from "./stored/state.ts";
import { describeCommands } from "./surface/commands.ts";
import { describeExports, describeTypesOf } from "./surface/entry-points.ts";
import { describeExecutables } from "./surface/executables.ts";
import { describeNodes } from "./surface/nodes.ts";
import { describeRoutes } from "./surface/routes.ts";

const PARTS: Record<string, (checkout: string, release: Release) => Promise<void>> = {
  async exports(checkout, release) {
    const exports = await describeExports(checkout);
    writeRecord(release, "exports.yaml", exports);
    writeRecord(release, "types.yaml", describeTypesOf(checkout, exports));
  },
  async nodes(checkout, release) {
    writeRecord(release, "nodes.yaml", await describeNodes(checkout));
  },
  async commands(checkout, release) {
    writeRecord(release, "commands.yaml", await describeCommands(checkout));
    writeRecord(release, "executables.yaml", await describeExecutables(checkout));
  },
  async routes(checkout, release) {
    writeRecord(release, "routes.yaml", await describeRoutes(checkout));
  },
  interfaces: recordInterfaces,
  bags: recordBags,
  "black-box": recordBlackBox,
  state: recordState,
  browser: recordBrowser,
};

export async function main([given, ...parts]: string[]): Promise<number> {
  if (!given || parts.some((part) => !Object.hasOwn(PARTS, part))) {
    console.error(`Usage: npm run record-release -- CHECKOUT [${Object.keys(PARTS).join("|")}]...`);
    return 2;
  }
  const checkout = resolve(given);
  const commit = execFileSync("git", ["-C", checkout, "rev-parse", "--short=7", "HEAD"], {
    encoding: "utf8",
  });
  const release = releaseNamed(commit.trim());
  for (const part of parts.length > 0 ? parts : Object.keys(PARTS)) {
    console.log(`Recording the ${part} of ${release.name}`);
    const cleanUp = cleanupScope();
    await PARTS[part](checkout, release).finally(cleanUp);
  }
  return 0;
}
