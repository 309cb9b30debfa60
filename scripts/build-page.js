import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "tsdown";
import { bundledLicences } from "./bundled-licences.js";

const APP = "apps/station";
const PAGE = `${APP}/src/page`;
const OUT = "dist/station";

/** Builds the station's page. Every view but Drive is a chunk that loads on demand. */
export async function buildPage() {
  await build({
    config: false,
    entry: { main: `${PAGE}/main.tsx` },
    outDir: OUT,
    platform: "browser",
    target: "es2023",
    fixedExtension: false,
    dts: false,
    minify: true,
    deps: { onlyBundle: false },
    plugins: [bundledLicences()],
    checks: { pluginTimings: false },
    report: false,
    logLevel: "warn",
  });
  const styles = [
    `${APP}/node_modules/leaflet/dist/leaflet.css`,
    `${APP}/node_modules/uplot/dist/uPlot.min.css`,
    ...readdirSync(`${PAGE}/styles`)
      .sort()
      .map((file) => `${PAGE}/styles/${file}`),
  ];
  writeFileSync(`${OUT}/style.css`, styles.map((file) => readFileSync(file, "utf8")).join("\n"));
  for (const file of ["index.html", "icon.svg"]) copyFileSync(`${PAGE}/${file}`, `${OUT}/${file}`);
}
