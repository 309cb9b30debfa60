// A value that cannot be had, such as the output of a command under --print, travels as text with a mark in it.
// The mark is a noncharacter, which Unicode keeps for such use.
const MARK = "\uFDD0";

/** Stands in for a value, and reads as `description`. */
export const unknown = (description: string): string => MARK + description;

export const isUnknown = (text: string): boolean => text.includes(MARK);

export const withoutMarks = (text: string): string => text.replaceAll(MARK, "");
