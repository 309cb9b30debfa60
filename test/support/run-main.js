// Runs the `main` of a TypeScript file under test/, which Node 20 cannot load by itself, and cleans up after it.
// Usage: node test/support/run-main.js FILE [ARGUMENT…]
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createViteServer } from "vitest/node";

const [file = "", ...args] = process.argv.slice(2);
const loader = await createViteServer({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  configFile: false,
  logLevel: "error",
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
const { cleanupScope } = await loader.ssrLoadModule("/test/support/cleanup.ts");
const { main } = await loader.ssrLoadModule(resolve(file));
const cleanUp = cleanupScope();
const code = await main(args).finally(cleanUp);
process.stdout.write("", () => process.exit(code));
