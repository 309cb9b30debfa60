import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { build } from "tsdown";
import { bundledLicences } from "./bundled-licences.js";

/** One entry for each of `files`, named after it. @param {string} folder @param {string[]} files */
const entries = (folder, files, prefix = "") =>
  Object.fromEntries(files.map((file) => [prefix + basename(file, ".ts"), `${folder}/${file}`]));

const PUBLIC = "packages/public/src";
const GENERATED = "packages/msgs/generated";
const publicModules = readdirSync(PUBLIC).filter((file) => /^\w+\.ts$/.test(file));
const interfacePackages = readdirSync(GENERATED).filter(
  (file) => file.endsWith(".ts") && file !== "index.ts",
);

// One build, so that the library and the command share their chunks. All but native code is bundled:
// the installed package requires no dependencies, and our patched zenoh-ts is the one that runs.
await build({
  config: false,
  entry: {
    bin: "apps/cli/src/bin.ts",
    ...entries(PUBLIC, publicModules),
    ...entries(GENERATED, interfacePackages, "msgs/"),
  },
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  dts: { oxc: true },
  deps: { onlyBundle: false, neverBundle: ["bufferutil", "utf-8-validate", "serialport"] },
  // Libraries' doc comments would otherwise stay in every service's memory, as source text.
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js", comments: { jsdoc: false } },
  plugins: [bundledLicences()],
  checks: { pluginTimings: false },
  report: false,
  logLevel: "warn",
});
