import { stripVTControlCharacters } from "node:util";
import { printable } from "@bogie/util/printable";

/** A line of another program's output, without its colours, and safe for a terminal. */
export const plainOutput = (line: string): string => printable(stripVTControlCharacters(line));
