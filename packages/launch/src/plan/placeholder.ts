// Some values are not known while planning, such as the output of a command under --print. A placeholder stands in
// for such a value. It is text that contains a marker, so anything built from it is recognised as unknown too.

/** A noncharacter, which Unicode reserves for internal uses like this one. */
const MARKER = "\uFDD0";

/** Stands in for an unknown value, and is shown as `description`. */
export const placeholder = (description: string): string => MARKER + description;

export const hasPlaceholder = (text: string): boolean => text.includes(MARKER);

/** The text as it is shown to the user. */
export const withoutMarkers = (text: string): string => text.replaceAll(MARKER, "");
