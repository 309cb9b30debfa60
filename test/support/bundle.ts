import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { temporaryFolder } from "./cleanup.ts";

/** Bundles a TypeScript program, which may import the workspace's packages, into one file that plain Node runs. */
export async function bundle(source: URL): Promise<string> {
  const { build } = await import("tsdown");
  const entry = fileURLToPath(source);
  const outDir = temporaryFolder();
  // Effect is a peer dependency of the package, which tsdown would leave out.
  const deps = { alwaysBundle: [/^effect\//] };
  await build({ config: false, entry, outDir, deps, dts: false, clean: false, logLevel: "error" });
  return join(outDir, `${basename(entry, ".ts")}.mjs`);
}
