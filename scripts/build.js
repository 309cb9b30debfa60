import { existsSync, readdirSync } from "node:fs";
import { build } from "tsdown";
import { bundledLicences } from "./bundled-licences.js";

/** One entry for each module in `folder`. @param {string} folder @param {string} prefix */
const entriesIn = (folder, prefix) =>
  Object.fromEntries(
    (existsSync(folder) ? readdirSync(folder) : [])
      .filter((file) => /^[a-z\d_]+\.ts$/.test(file))
      .map((file) => [prefix + file.slice(0, -".ts".length), `${folder}/${file}`]),
  );

// One build, so that the library and the command share their chunks. All but native code is bundled:
// the installed package requires no dependencies, and our patched zenoh-ts is the one that runs.
await build({
  config: false,
  entry: {
    bin: "apps/cli/src/bin.ts",
    ...entriesIn("packages/public/src", ""),
    ...entriesIn("packages/msgs/generated", "msgs/"),
  },
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  dts: { oxc: true },
  deps: { onlyBundle: false, neverBundle: ["bufferutil", "utf-8-validate", "serialport"] },
  // Libraries' doc comments would otherwise stay in every service's memory, as source text.
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js", comments: { jsdoc: false } },
  plugins: [bundledLicences()],
  report: false,
  logLevel: "warn",
});
