import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startProcess, temporaryFolder } from "../../support/index.ts";
import { outputOf } from "../checkout.ts";

/** Runs NAME.fixture.js as a user's program, in a project whose `bogie` is the checkout. Gives its output. */
export function runScript(checkout: string, name: string, args: readonly string[], env): Promise<string> {
  const project = temporaryFolder();
  const script = join(project, `${name}.mjs`);
  cpSync(fileURLToPath(new URL(`${name}.fixture.js`, import.meta.url)), script);
  mkdirSync(join(project, "node_modules"));
  symlinkSync(checkout, join(project, "node_modules", "bogie"), "junction");
  return outputOf(startProcess(process.execPath, [script, ...args], { env: { ROS_DOMAIN_ID: "0", ...env } }));
}
