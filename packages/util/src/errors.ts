/** The message of whatever was thrown, which need not be an `Error`. */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  try {
    return String(thrown);
  } catch {
    // An object without a prototype cannot be converted to a string.
    return "a value that has no text";
  }
}
