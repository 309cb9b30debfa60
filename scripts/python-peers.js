// The tests' Python environments: one for each test/peers/<name>.requirements.txt, kept in the user's cache.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PEERS = fileURLToPath(new URL("../test/peers", import.meta.url));
export const PEER_CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "bogie");
const SUFFIX = ".requirements.txt";

/** @param {string} name */
const requirementsOf = (name) => join(PEERS, name + SUFFIX);

/**
 * The environment's folder. Its name holds a hash of the requirements, so that changing them makes a new one.
 * @param {string} name
 */
function folderOf(name) {
  const digest = createHash("sha256")
    .update(readFileSync(requirementsOf(name)))
    .digest("hex");
  return join(PEER_CACHE, "python", `${name}-${digest.slice(0, 12)}`);
}

/** @returns {string[]} */
export const peerNames = () =>
  readdirSync(PEERS)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));

/** @param {string} name */
export const peerPython = (name) =>
  join(folderOf(name), process.platform === "win32" ? "Scripts/python.exe" : "bin/python");

/** @param {string} name */
export const isPeerReady = (name) =>
  existsSync(join(folderOf(name), "ready")) && existsSync(peerPython(name));

/** A line `# python: 3.12` in the requirements asks for that version. @param {string} name */
export function createPeer(name) {
  const version = /^# python: (\S+)/m.exec(readFileSync(requirementsOf(name), "utf8"))?.[1];
  const interpreter = `python${version ?? "3"}`;
  const env = version ? { ...process.env, PYENV_VERSION: version } : process.env;
  const venv = spawnSync(interpreter, ["-m", "venv", "--clear", folderOf(name)], { stdio: "inherit", env });
  if (venv.status !== 0) {
    throw new Error(`Install ${interpreter} with its venv module (on Debian, python3-venv), and try again.`);
  }
  const install = ["-m", "pip", "install", "--quiet", "--requirement", requirementsOf(name)];
  if (spawnSync(peerPython(name), install, { stdio: "inherit" }).status !== 0) {
    throw new Error(`pip could not install ${requirementsOf(name)}. Its reason is above.`);
  }
  writeFileSync(join(folderOf(name), "ready"), "");
}
