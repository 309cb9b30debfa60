// Bags that a release records, and what a build reads in them.
import { createHash } from "node:crypto";
import { basename, dirname, join } from "node:path";
import { startRouter, temporaryFolder } from "../../support/index.ts";
import { outputOf, startBogieOf } from "../checkout.ts";
import { type Release, writeRecord } from "../releases.ts";
import { keep, storedPath } from "./files.ts";
import { runScript } from "./scripts.ts";

/** The flags of `bogie bag record`, by the name of the bag. */
const BAGS = {
  uncompressed: ["--storage-preset-profile", "none", "--custom-data", "place=yard"],
  fastwrite: ["--storage-preset-profile", "fastwrite"],
  zstd_fast: ["--storage-preset-profile", "zstd_fast"],
  zstd_small: ["--storage-preset-profile", "zstd_small"],
  split: ["--max-bag-duration", "1"],
};
const TOPICS = ["/chatter", "/latched", "/scan", "/custom", "/battery"];

/** What `bogie bag info` says of a bag, and a digest of every message as `bogie bag export` decodes it. */
export async function readBag(checkout: string, path: string) {
  // From beside the bag, so that the output holds no path of this machine.
  const bag = (...args: string[]) => outputOf(startBogieOf(checkout, ["bag", ...args], {}, dirname(path)));
  const [info, exported] = await Promise.all([
    bag("info", basename(path), "--json"),
    bag("export", basename(path), "--format", "jsonl"),
  ]);
  return {
    info: JSON.parse(info),
    exportedLines: exported.trimEnd().split("\n").length,
    exportedSha256: createHash("sha256").update(exported).digest("hex"),
  };
}

export async function recordBags(checkout: string, release: Release): Promise<void> {
  const env = { BOGIE_ROUTER: (await startRouter()).url };
  const folder = temporaryFolder();
  const recorders = Object.entries(BAGS).map(([name, flags]) =>
    startBogieOf(checkout, ["bag", "record", ...TOPICS, "-o", name, ...flags], env, folder),
  );
  await runScript(checkout, "publish", [String(recorders.length)], env);
  const readings = {};
  for (const recorder of recorders) await recorder.stop();
  for (const name of Object.keys(BAGS)) {
    keep(release, join(folder, name), `bags/${name}`);
    readings[name] = await readBag(checkout, storedPath(release, `bags/${name}`));
  }
  writeRecord(release, "bags.yaml", readings);
}
