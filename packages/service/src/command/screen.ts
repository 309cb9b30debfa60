import type { Writable } from "node:stream";

const ENTER_ALTERNATE_SCREEN = "\x1b[?1049h";
const LEAVE_ALTERNATE_SCREEN = "\x1b[?1049l";
const HIDE_CURSOR = "\x1b[?25l";
const SHOW_CURSOR = "\x1b[?25h";
const CURSOR_HOME = "\x1b[H";
const CLEAR_REST_OF_LINE = "\x1b[K";
const CLEAR_REST_OF_SCREEN = "\x1b[J";

/** The terminal's alternate screen, redrawn whole each time. Closing it brings back what was there before. */
export class Screen {
  readonly #terminal: Writable;

  constructor(terminal: Writable) {
    this.#terminal = terminal;
    terminal.write(ENTER_ALTERNATE_SCREEN + HIDE_CURSOR);
  }

  /** The caller must have escaped any control characters in the lines. */
  show(lines: readonly string[]): void {
    this.#terminal.write(CURSOR_HOME + lines.join(`${CLEAR_REST_OF_LINE}\n`) + CLEAR_REST_OF_SCREEN);
  }

  close(): void {
    this.#terminal.write(SHOW_CURSOR + LEAVE_ALTERNATE_SCREEN);
  }
}
