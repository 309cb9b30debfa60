import { on } from "node:events";
import { emitKeypressEvents, type Key } from "node:readline";

// The alternate screen, with no cursor and no wrapping.
const ENTER_SCREEN = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE_SCREEN = "\x1b[?7h\x1b[?25h\x1b[?1049l";
const CURSOR_HOME = "\x1b[H";
const CLEAR_LINE = "\x1b[K";
const CLEAR_BELOW = "\x1b[J";

export const hasTerminal = (): boolean => process.stdin.isTTY && process.stdout.isTTY;

/** Takes over the terminal, and returns the function that gives it back. */
export function takeTerminal(): () => void {
  emitKeypressEvents(process.stdin);
  process.stdin.setRawMode(true);
  // Once the terminal is closed, every read fails. That can be ignored, because SIGHUP follows and ends the app.
  process.stdin.on("error", () => {});
  process.stdout.write(ENTER_SCREEN);
  return () => {
    process.stdout.write(LEAVE_SCREEN);
    process.stdin.setRawMode(false).pause();
  };
}

/** The keys and the screen of a terminal, after `takeTerminal`. */
export class Terminal {
  /** The user has pressed q, Ctrl-C or Ctrl-D. */
  quit = false;
  readonly #onKey: (text: string | undefined, key: Key) => void;
  #drawn = "";

  /** Keys have Node's names, such as `w`, `up`, `space` and `+`. With Ctrl they begin with `ctrl-`. */
  constructor(onKey: (key: string) => void) {
    this.#onKey = (text, { name, ctrl }) => {
      if (name === "q" || (ctrl && (name === "c" || name === "d"))) this.quit = true;
      else onKey(`${ctrl ? "ctrl-" : ""}${name ?? text ?? ""}`);
    };
    process.stdin.on("keypress", this.#onKey);
  }

  /** Shows as much of `lines` as fits. They must hold no control characters. */
  draw(lines: readonly string[]): void {
    const { rows, columns } = process.stdout;
    // A size of zero means that it is unknown, and nothing is cut.
    const shown = lines
      .slice(0, rows || undefined)
      .map((line) => `${CLEAR_LINE}${line.slice(0, columns || undefined)}`);
    const frame = `${CURSOR_HOME}${shown.join("\r\n")}${CLEAR_BELOW}`;
    if (frame !== this.#drawn) process.stdout.write(frame);
    this.#drawn = frame;
  }

  close(): void {
    process.stdin.off("keypress", this.#onKey);
  }
}

/** Each key as its character, or else its name, such as `up`. It ends at Ctrl-C, Ctrl-D or the end of a pipe. */
export async function* readKeys(signal: AbortSignal): AsyncGenerator<string> {
  const { stdin } = process;
  const ended = new AbortController();
  const end = (): void => ended.abort();
  emitKeypressEvents(stdin);
  stdin.on("end", end).on("error", end);
  signal.addEventListener("abort", end);
  if (stdin.isTTY) stdin.setRawMode(true);
  try {
    for await (const [text, { name, ctrl }] of on(stdin, "keypress", { signal: ended.signal })) {
      if (ctrl && (name === "c" || name === "d")) return;
      yield text ?? name ?? "";
    }
  } catch (error) {
    if (!ended.signal.aborted) throw error;
  } finally {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.pause();
  }
}

/** `text` in lines of at most `width` characters, broken at spaces. A longer word is split. */
export const wrap = (text: string, width: number): string[] =>
  text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, "g")) ?? [];
