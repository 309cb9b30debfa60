// Bundles the command, the library and the station's page into dist/.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "tsdown";
import { buildPage } from "./build-page.js";
import { bundledLicences } from "./bundled-licences.js";
import { peerEffect } from "./peer-effect.js";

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
    "typescript-hooks": "packages/launch/src/typescript/hooks.ts",
    ...entries(PUBLIC, publicModules),
    ...entries(GENERATED, interfacePackages, "msgs/"),
  },
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  dts: { oxc: true },
  deps: {
    onlyBundle: false,
    alwaysBundle: [/^effect\//],
    neverBundle: ["bufferutil", "utf-8-validate", "serialport", "socketcan"],
  },
  // Libraries' doc comments would otherwise stay in every service's memory, as source text.
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js", comments: { jsdoc: false } },
  plugins: [peerEffect(), bundledLicences()],
  checks: { pluginTimings: false },
  report: false,
  logLevel: "warn",
});

// Node's build reaches `ws` and `node:module`, so entries with a `browser` condition are built again for browsers.
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const forBrowsers = publicModules.filter(
  (file) => exports[file === "index.ts" ? "." : `./${basename(file, ".ts")}`]?.browser,
);
await build({
  config: false,
  entry: { ...entries(PUBLIC, forBrowsers), ...entries(GENERATED, interfacePackages, "msgs/") },
  outDir: "dist/browser",
  platform: "browser",
  target: "es2023",
  fixedExtension: false,
  dts: false,
  deps: { onlyBundle: false },
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js" },
  plugins: [peerEffect(), bundledLicences()],
  checks: { pluginTimings: false },
  report: false,
  logLevel: "warn",
});

await buildPage();
