// The sentences that both the log and /diagnostics use.
export const KILL_SWITCH_WARNING = "The wheels may still be turning: use the kill switch";

/** Joins the parts that are present into one line. */
export const sentences = (...parts: readonly (string | false | null)[]): string =>
  parts.filter(Boolean).join(". ");
