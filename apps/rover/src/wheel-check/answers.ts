import { waitUntil } from "./waiting.ts";

/** Every answer is one word, so a line is cut at this length. The question is then asked again. */
const MAX_LINE_LENGTH = 200;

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
      const lines = (this.#partial + text).split("\n").map((line) => line.slice(0, MAX_LINE_LENGTH));
      this.#partial = lines.pop() ?? "";
      this.#lines = this.#lines.concat(lines);
      if (this.#lines.length > 0 && !process.stdin.isTTY) process.stdin.pause();
    });
    const end = (): void => {
      if (this.#partial) this.#lines.push(this.#partial);
      this.#ended = true;
      if (process.stdin.isTTY) this.#lines = [];
      this.abortIfInputEnded();
    };
    process.stdin.on("end", end).on("error", end);
  }

  /** Aborts if no further answer can come. Call it before moving anything that the user will be asked about. */
  abortIfInputEnded(): void {
    if (this.#ended && this.#lines.length === 0) this.#abort("the input ended");
  }

  /** Asks until `read` accepts the answer by returning a value. It gets the answer trimmed and in lower case. */
  async ask<T>(question: string, read: (answer: string) => T | undefined, signal: AbortSignal): Promise<T> {
    // What was typed before the question was shown is no answer to it.
    if (process.stdin.isTTY) this.#lines = [];
    while (true) {
      console.log(question);
      this.abortIfInputEnded();
      await waitUntil(() => this.#lines.length > 0, signal);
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
