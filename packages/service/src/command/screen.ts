import type { Writable } from "node:stream";

/** The terminal's second screen, drawn anew each time. Closing it brings back what was there. */
export class Screen {
  readonly #terminal: Writable;

  constructor(terminal: Writable) {
    this.#terminal = terminal;
    terminal.write("\x1b[?1049h\x1b[?25l");
  }

  /** The lines must be printable already. */
  show(lines: readonly string[]): void {
    this.#terminal.write(`\x1b[H${lines.join("\x1b[K\n")}\x1b[J`);
  }

  close(): void {
    this.#terminal.write("\x1b[?25h\x1b[?1049l");
  }
}
