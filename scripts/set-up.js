// Brings a checkout up to date. It runs before anything is installed, so it uses only Node and npm.
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { withLock } from "../packages/process/src/lock.js";
import { fingerprint, sourceFiles } from "./fingerprint.js";

const PNPM_VERSION = "10.34.10";
const ROOT = fileURLToPath(new URL("..", import.meta.url));
/** Outside node_modules, which pnpm may empty. */
const STATE = join(ROOT, ".setup");
const PNPM_HOME = join(STATE, `pnpm-${PNPM_VERSION}`);
const PNPM = join(PNPM_HOME, "node_modules", "pnpm", "bin", "pnpm.cjs");

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string} title
 * @property {() => string[]} inputs The step runs again when any of these files changes.
 * @property {string[]} outputs It also runs again when any of these is missing.
 * @property {() => Promise<void>} run
 */

/**
 * `npm pack --dry-run` and `npm install --global` pass their settings down, and our own installs must not obey
 * those.
 */
const OUTER_SETTINGS =
  /^npm_config_(dry_run|global|location|prefix|local_prefix|omit|production|json|force)$/i;

/**
 * Runs a command. Its output goes to standard error, because `npm pack` prints its result on standard output.
 * @param {string} command
 * @param {string[]} args
 * @param {string} remedy The error's message if the command fails.
 */
async function run(command, args, remedy) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name));
  const PATH = [join(PNPM_HOME, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const env = { ...Object.fromEntries(inherited), PATH, BOGIE_SETTING_UP: "1" };
  const child = spawn(command, args, { cwd: ROOT, env, stdio: ["ignore", 2, 2] });
  const code = await new Promise((resolve) => child.once("error", resolve).once("exit", resolve));
  if (code !== 0) throw new Error(code instanceof Error ? `${code.message}. ${remedy}` : remedy);
}

/** @param {string[]} args @param {string} remedy */
const pnpm = (args, remedy) => run(process.execPath, [PNPM, ...args], remedy);

const workspaceFiles = () =>
  ["packages", "apps"].flatMap(sourceFiles).filter((file) => !file.endsWith(".test.ts"));
const NETWORK_ADVICE = "Check the network connection and the messages above, and try again.";

/** @type {Step[]} */
const STEPS = [
  {
    name: "pnpm",
    title: `Getting pnpm ${PNPM_VERSION}`,
    inputs: () => [],
    outputs: [PNPM],
    run() {
      rmSync(PNPM_HOME, { recursive: true, force: true });
      const flags = ["--prefix", PNPM_HOME, "--no-save", "--no-audit", "--no-fund", "--ignore-scripts"];
      const args = ["install", `pnpm@${PNPM_VERSION}`, ...flags, "--prefer-offline", "--loglevel=error"];
      const npm = process.env.npm_execpath;
      const remedy = `npm could not get pnpm. ${NETWORK_ADVICE}`;
      return npm?.endsWith("npm-cli.js")
        ? run(process.execPath, [npm, ...args], remedy)
        : run("npm", args, remedy);
    },
  },
  {
    name: "install",
    title: "Installing dependencies",
    inputs: () => [
      ...["package.json", "test/package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "patches"].flatMap(
        sourceFiles,
      ),
      ...workspaceFiles().filter((file) => file.endsWith("package.json")),
    ],
    outputs: ["node_modules/.modules.yaml", "node_modules/tsdown"],
    run: () =>
      pnpm(
        ["install", "--prod=false", "--prefer-offline", "--config.confirm-modules-purge=false"],
        `pnpm could not install the dependencies. ${NETWORK_ADVICE}`,
      ),
  },
  {
    name: "generate",
    title: "Generating the message types",
    inputs: () => [
      "pnpm-lock.yaml",
      ...workspaceFiles().filter((file) => /^packages.(util|idl|cdr|msgs)\b/.test(file)),
    ],
    outputs: ["packages/msgs/generated"],
    run: () => pnpm(["--silent", "--recursive", "--if-present", "generate"], "The reason is above."),
  },
  {
    name: "build",
    title: "Building Bogie",
    inputs: () => [
      "package.json",
      "pnpm-lock.yaml",
      "tsconfig.json",
      "scripts/build.js",
      "scripts/build-page.js",
      ...workspaceFiles(),
    ],
    outputs: ["dist/bin.js"],
    run: () => run(process.execPath, ["scripts/build.js"], "The reason is above."),
  },
];

/** @param {Step} step */
async function bringUpToDate(step) {
  const stamp = join(STATE, `${step.name}.done`);
  const wanted = fingerprint(step.inputs());
  if ([stamp, ...step.outputs].every(existsSync) && readFileSync(stamp, "utf8") === wanted) return;
  // Removed first, so that a step cut short is done again.
  rmSync(stamp, { force: true });
  console.error(`${step.title}…`);
  await step.run().catch((error) => {
    throw new Error(`${step.title} failed. ${error.message}`);
  });
  writeFileSync(stamp, wanted);
}

/**
 * Does each step that is out of date, and exits the process with one message if one fails.
 * @param {{ router: boolean }} options `router` also builds the router if there is none.
 */
export async function setUp({ router }) {
  try {
    process.chdir(ROOT);
    mkdirSync(STATE, { recursive: true });
    const onWait = (/** @type {number} */ pid) => console.error(`Waiting for the set-up of process ${pid}…`);
    await withLock(join(STATE, "lock"), { onWait }, async () => {
      for (const step of STEPS) await bringUpToDate(step);
    });
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
  if (!router) return;
  const build = spawn(process.execPath, ["dist/bin.js", "router", "build"], {
    stdio: ["ignore", "ignore", 2],
  });
  const code = await new Promise((resolve) => build.once("exit", resolve));
  if (code !== 0) process.exit(code ?? 1);
}
