import type { DriveStatus } from "./observation.ts";

// Gear, mode and the reason for a stop are on no topic, so the demo reads them from the services' logs.

/** The children's `RCUTILS_CONSOLE_OUTPUT_FORMAT`. */
export const LOG_FORMAT = "{severity}: {message}";

export const STATUS_AT_START: DriveStatus = {
  gear: 1,
  mode: "standard",
  controlStop: "no input yet",
  firmwareStop: "no command yet",
};

export function readLogLine(status: DriveStatus, service: "control" | "firmware", line: string): DriveStatus {
  const [, gear, mode] = /^INFO: Gear (\d+), (\w+) mode/.exec(line) ?? [];
  if (gear) return { ...status, gear: Number(gear), mode: mode === "tank" ? "tank" : "standard" };
  const change = /^\w+: (?:Armed|Stopped: ([^.]+))/.exec(line);
  return change ? { ...status, [`${service}Stop`]: change[1] } : status;
}
