// Why control commands zero. Logic uses the typed reasons, and this file alone turns them into text and back.

/** What users see in statuses and logs. Control traces store it too, so an existing text must not change. */
export const STOP_TEXT = {
  // The operator's input.
  noInputYet: "no input yet",
  inputTimedOut: "input timed out",
  staleInput: "stale input",
  invalidInput: "invalid input",
  slowRoundTrip: "slow round trip",
  pingsUnanswered: "pings unanswered",
  driverLetGo: "driver let go",
  // cmd_vel.
  invalidCmdVel: "invalid cmd_vel",
  cmdVelTimedOut: "cmd_vel timed out",
  staleCmdVel: "stale cmd_vel",
  // The firmware.
  firmwareStarted: "firmware started",
  firmwareRestarted: "firmware restarted",
  firmwareStopped: "firmware stopped",
  firmwareSilent: "firmware silent",
  firmwareAwaitsCommand: "firmware: no command yet",
  // The emergency stop, and control itself.
  emergencyStop: "emergency stop",
  emergencyStopReleased: "emergency stop released",
  badParameter: "bad parameter",
  shuttingDown: "shutting down",
} as const;

export type StopCode = keyof typeof STOP_TEXT;

/** A reason that another process worded, such as "firmware: no CAN bus". Control only passes it on. */
export interface RelayedStop {
  readonly text: string;
}

export type StopReason = StopCode | RelayedStop;

const isStopCode = (key: string): key is StopCode => key in STOP_TEXT;

const CODE_BY_TEXT = new Map<string, StopCode>(
  Object.keys(STOP_TEXT)
    .filter(isStopCode)
    .map((code) => [STOP_TEXT[code], code]),
);

export function stopText(reason: StopReason): string {
  return typeof reason === "string" ? STOP_TEXT[reason] : reason.text;
}

/** The inverse of `stopText`. */
export function parseStop(text: string): StopReason {
  return CODE_BY_TEXT.get(text) ?? { text };
}

/**
 * Control's reason for the `stop` in the firmware's status. The emergency stop is shared, so its release has
 * no prefix.
 */
export function parseFirmwareStop(stop: string): StopReason {
  if (stop === STOP_TEXT.emergencyStopReleased) return "emergencyStopReleased";
  return parseStop(`firmware: ${stop}`);
}
