// The kernel that the device tests boot under qemu, kept in the user's cache. Running this file makes it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PEER_CACHE } from "./python-peers.js";

const RECIPE = fileURLToPath(new URL("make-guest.sh", import.meta.url));
const digest = createHash("sha256").update(readFileSync(RECIPE)).digest("hex");

export const GUEST = join(PEER_CACHE, `guest-${digest.slice(0, 12)}`);

export const isGuestReady = () => existsSync(join(GUEST, "initramfs"));

if (process.argv[1] === fileURLToPath(import.meta.url) && !isGuestReady()) {
  console.error("Making the guest from Debian's kernel…");
  process.exit(spawnSync("bash", [RECIPE, GUEST], { stdio: "inherit" }).status ?? 1);
}
