// The tests' Rust peer, test/peers/hiroz, built into the user's cache.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { PEER_CACHE, PEERS } from "./python-peers.js";

const CRATE = join(PEERS, "hiroz");
/** Shared by every checkout, as the dependencies take minutes to compile. .ci/run names it too. */
const TARGET = join(PEER_CACHE, "cargo");

/**
 * The binary's path. It holds a hash of the sources, so that changing them causes a new build.
 * @returns {string}
 */
export function hirozPeer() {
  const sources = readdirSync(join(CRATE, "src")).map((file) => join("src", file));
  const digest = createHash("sha256");
  for (const file of ["Cargo.toml", "Cargo.lock", "build.rs", ...sources.sort()]) {
    digest.update(readFileSync(join(CRATE, file)));
  }
  return join(PEER_CACHE, `hiroz-peer-${digest.digest("hex").slice(0, 12)}`);
}

export const isHirozPeerReady = () => existsSync(hirozPeer());

/** @param {string[]} flags */
function cargoBuild(...flags) {
  const build = ["build", "--locked", "--quiet", "--target-dir", TARGET, ...flags];
  const { status, error } = spawnSync("cargo", build, { cwd: CRATE, stdio: "inherit" });
  if (error) throw new Error("Install Rust, so that cargo is on the PATH, and try again.");
  if (status !== 0) throw new Error(`cargo could not build ${CRATE}. Its reason is above.`);
}

/** Builds the benchmark's Rust program with optimisation, and returns its path. */
export function buildBenchPeer() {
  cargoBuild("--release", "--bin", "bench");
  return join(TARGET, "release", "bench");
}

export function buildHirozPeer() {
  cargoBuild();
  const unfinished = `${hirozPeer()}.${process.pid}`;
  copyFileSync(join(TARGET, "debug", "hiroz-peer"), unfinished);
  renameSync(unfinished, hirozPeer());
}
