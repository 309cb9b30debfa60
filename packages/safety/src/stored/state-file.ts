import { constants } from "node:fs";
import { type FileHandle, mkdir, open } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";

const MAX_BYTES = 4096;
const { O_CREAT, O_NONBLOCK, O_RDONLY, O_TRUNC, O_WRONLY } = constants;

/** One for each domain and namespace, so that one rover's stop is not another's. */
export function stateFolder(domainId: number, namespace: string): string {
  const given = process.env.XDG_STATE_HOME ?? "";
  const root = isAbsolute(given) ? given : join(homedir(), ".local", "state");
  return join(root, "bogie", `domain-${domainId}`, namespace);
}

async function withFile<T>(path: string, flags: number, use: (file: FileHandle) => Promise<T>): Promise<T> {
  // Opening a named pipe would otherwise wait for ever.
  const file = await open(path, flags | O_NONBLOCK);
  try {
    return await use(file);
  } finally {
    await file.close();
  }
}

/** The fields of a small JSON file; undefined if there is none. Throws if it is unreadable, or of another version. */
export async function readState(path: string): Promise<Record<string, unknown> | undefined> {
  try {
    const { buffer, bytesRead } = await withFile(path, O_RDONLY, (file) =>
      file.read(Buffer.alloc(MAX_BYTES)),
    );
    const encoding = buffer[0] === 0xff ? "utf-16le" : "utf-8";
    const state = JSON.parse(new TextDecoder(encoding).decode(buffer.subarray(0, bytesRead)));
    if (state?.version !== 1) throw new Error("its version is not 1");
    return state;
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOENT") return undefined;
    throw error;
  }
}

/** Writes a small JSON file in the background. Of the states given during a write, only the last follows it. */
export class StateWriter {
  readonly #path: string;
  readonly #durable: boolean;
  #last: Promise<unknown> = Promise.resolve();
  #next: { state: object; readonly written: Promise<void> } | undefined;

  /** A `durable` write also outlasts a power cut. */
  constructor(path: string, { durable }: { readonly durable: boolean }) {
    this.#path = path;
    this.#durable = durable;
  }

  write(state: object): Promise<void> {
    this.#next ??= { state, written: this.#last.then(() => this.#writeNext()) };
    this.#next.state = state;
    this.#last = this.#next.written.catch(() => {});
    return this.#next.written;
  }

  /** In place, not by renaming: a write that is cut short must leave a garbled file, not the old one. */
  async #writeNext(): Promise<void> {
    const text = `${JSON.stringify({ version: 1, ...this.#next?.state })}\n`;
    this.#next = undefined;
    const folder = dirname(this.#path);
    await mkdir(folder, { recursive: true });
    await withFile(this.#path, O_WRONLY | O_CREAT | O_TRUNC, async (file) => {
      await file.writeFile(text);
      if (this.#durable) await file.sync();
    });
    if (this.#durable && process.platform !== "win32")
      await withFile(folder, O_RDONLY, (entries) => entries.sync());
  }
}
