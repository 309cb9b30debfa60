import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { REPOSITORY, routerBinary, startProcess, temporaryFolder } from "../support/index.ts";

const git = (cwd: string, ...args: string[]) => execFileSync("git", args, { cwd, encoding: "utf8" });

/** Copies the work tree into a new repository. Like a fresh clone, it has nothing installed, generated or built. */
export function freshCheckout(): string {
  const folder = join(temporaryFolder(), "bogie checkout");
  const files = git(REPOSITORY, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(join(REPOSITORY, name)))) {
    cpSync(join(REPOSITORY, file), join(folder, file));
  }
  git(folder, "init", "--quiet");
  git(folder, "add", "--all");
  git(
    folder,
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "-m",
    "Snapshot",
  );
  return folder;
}

/** Starts a command as a user's shell would: without the variables that npm and vitest set, and with no C++ compiler. */
export function startAsUser(
  cwd: string,
  [command, ...args]: string[],
  env: Record<string, string | undefined> = {},
) {
  const fromNpm =
    /^(npm_(package|lifecycle|exec|command|config_local_prefix)|NODE_(OPTIONS|ENV|PATH)$|VITEST|CI$)/;
  const removed = Object.keys(process.env).filter((name) => fromNpm.test(name));
  const clean = {
    ...Object.fromEntries(removed.map((name) => [name, undefined])),
    PATH: process.env.PATH?.split(":")
      .filter((folder) => !folder.includes("node_modules"))
      .join(":"),
    CXX: "false",
    BOGIE_ROUTER_BIN: routerBinary(),
  };
  return startProcess(command, args, { cwd, env: { ...clean, ...env } });
}

/** Runs a command that must succeed. */
export async function runAsUser(...how: Parameters<typeof startAsUser>) {
  const run = startAsUser(...how);
  const code = await run.exitCode();
  expect(code, `${how[1].join(" ")} printed:\n${run.output}\n`).toBe(0);
  return run;
}
