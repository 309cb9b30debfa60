import { type Stats, statSync } from "node:fs";
import { reasonOf } from "./reconnecting.ts";
import { readLabel, readText } from "./system.ts";

const GROUP_MAY_READ = 0o040;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** What to do about a device that may not be opened. `groups` is the text of /etc/group. */
export function permissionAdvice({ gid, mode }: Pick<Stats, "gid" | "mode">, groups: string): string {
  if (gid === 0 || !(mode & GROUP_MAY_READ)) {
    return 'no group but root may use it. Give it one with a udev rule (GROUP="dialout", MODE="0660")';
  }
  const rows = groups.split("\n").map((row) => row.split(":"));
  const name = rows.find((row) => row[2] === String(gid))?.[0];
  return name
    ? `it belongs to the group ${name}. Run \`sudo usermod -aG ${name} $USER\`, then log in again`
    : `it belongs to group ${gid}. Run this process in that group (for a container, --group-add ${gid})`;
}

/** Turns the system's refusal to open a device into what the user can do about it. */
export function explainOpenError(path: string, cause: unknown): Error {
  const reason = reasonOf(cause).replace(/^Error:? /, "");
  const stats = statOf(path);
  if (stats && /permission denied/i.test(reason)) {
    return new Error(`no permission to open ${path}: ${permissionAdvice(stats, readText("/etc/group"))}`);
  }
  if (/cannot lock port|resource busy/i.test(reason))
    return new Error(`${path} is in use by another process`);
  return new Error(reason, { cause });
}

/** Linux's `makedev`: the major number lies between the minor's low byte and its other bits. */
function deviceNumber(major: number, minor: number): number {
  return (minor & 0xff) + major * 0x100 + (minor >> 8) * 0x100000;
}

/** Names the process that has locked `path`, if /proc/locks lists it. */
export function findLockHolder(path: string): string | undefined {
  const stats = statOf(path);
  if (!stats) return undefined;
  const locks = readText("/proc/locks").matchAll(/^\d+: FLOCK +\w+ +\w+ +(\d+) (\w+):(\w+):(\d+) /gm);
  for (const [, pid, major, minor, inode] of locks) {
    const device = deviceNumber(Number(`0x${major}`), Number(`0x${minor}`));
    // A lock held by this process belongs to a port that is still closing, so it is ignored.
    if (device === stats.dev && Number(inode) === stats.ino && Number(pid) !== process.pid) {
      return `${readLabel(`/proc/${pid}/comm`)} (${pid})`;
    }
  }
  return undefined;
}
