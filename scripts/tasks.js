// The npm scripts that set up the checkout. `start` then runs the demo in this process, so that it gets npm's signals.
import { fileURLToPath } from "node:url";
import { setUp } from "./set-up.js";

const [task, ...args] = process.argv.slice(2);

if (task === "prepare") {
  // npm runs this to pack or install Bogie, which needs no router yet. Our own `pnpm install` runs it too.
  if (!process.env.BOGIE_SETTING_UP) await setUp({ router: false });
} else {
  await setUp({ router: true });
}

if (task === "start") {
  const bin = new URL("../dist/bin.js", import.meta.url);
  process.argv = [process.execPath, fileURLToPath(bin), "demo", ...args];
  await import(bin.href);
}
