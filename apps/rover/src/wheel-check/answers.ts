import { setTimeout as sleep } from "node:timers/promises";

/** An answer is a word. The rest of a longer line is dropped, and the question is asked again. */
const MAX_LINE = 200;
const POLL_MS = 20;

/** Waits for a condition, and throws the signal's reason once that aborts. */
export async function until(
  isMet: () => boolean,
  signal?: AbortSignal,
  timeoutMs: number = Infinity,
): Promise<boolean> {
  for (const deadline = performance.now() + timeoutMs; ; await sleep(POLL_MS)) {
    signal?.throwIfAborted();
    if (isMet()) return true;
    if (performance.now() >= deadline) return false;
  }
}

/** The user's answers, one a line, from a terminal or a pipe. A pipe is read no further than one chunk ahead. */
export class Answers {
  readonly #abort: (reason: string) => void;
  #lines: string[] = [];
  #partial = "";
  #ended = false;

  /** `abort` is called when the user quits, or as soon as no further answer can come. */
  constructor(abort: (reason: string) => void) {
    this.#abort = abort;
    process.stdin.setEncoding("utf8");
    process.stdin.on("data", (text: string) => {
      const lines = (this.#partial + text).split("\n").map((line) => line.slice(0, MAX_LINE));
      this.#partial = lines.pop() ?? "";
      this.#lines = this.#lines.concat(lines);
      if (this.#lines.length > 0 && !process.stdin.isTTY) process.stdin.pause();
    });
    const end = (): void => {
      if (this.#partial) this.#lines.push(this.#partial);
      this.#ended = true;
      if (process.stdin.isTTY) this.#lines = [];
      this.expectMore();
    };
    process.stdin.on("end", end).on("error", end);
  }

  /** Call it before moving anything that the user will be asked about. */
  expectMore(): void {
    if (this.#ended && this.#lines.length === 0) this.#abort("the input ended");
  }

  /** Asks until `read` makes sense of the answer, which it gets trimmed and in lower case. */
  async ask<T>(question: string, read: (answer: string) => T | undefined, signal: AbortSignal): Promise<T> {
    // What was typed before the question was shown is no answer to it.
    if (process.stdin.isTTY) this.#lines = [];
    for (;;) {
      console.log(question);
      this.expectMore();
      await until(() => this.#lines.length > 0, signal);
      const answer = (this.#lines.shift() ?? "").trim().toLowerCase();
      if (this.#lines.length === 0) process.stdin.resume();
      if (answer === "q" || answer === "quit") this.#abort("you quit");
      signal.throwIfAborted();
      const result = read(answer);
      if (result !== undefined) return result;
    }
  }

  close(): void {
    process.stdin.destroy();
  }
}
