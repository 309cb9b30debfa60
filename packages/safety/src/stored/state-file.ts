import { constants } from "node:fs";
import { type FileHandle, mkdir, open } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";

const MAX_BYTES = 4096;
/** The first byte of the byte order mark of UTF-16LE, in which some Windows tools save text. */
const UTF16_MARK = 0xff;
const { O_CREAT, O_NONBLOCK, O_RDONLY, O_TRUNC, O_WRONLY } = constants;

/** The folder for state files. Each domain and namespace has its own, so that two rovers do not share a stop. */
export function stateFolder(domainId: number, namespace: string): string {
  const given = process.env.XDG_STATE_HOME ?? "";
  const root = isAbsolute(given) ? given : join(homedir(), ".local", "state");
  return join(root, "bogie", `domain-${domainId}`, namespace);
}

async function withFile<T>(path: string, flags: number, use: (file: FileHandle) => Promise<T>): Promise<T> {
  // Without O_NONBLOCK, opening a named pipe would wait for ever.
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
    const encoding = buffer[0] === UTF16_MARK ? "utf-16le" : "utf-8";
    const state = JSON.parse(new TextDecoder(encoding).decode(buffer.subarray(0, bytesRead)));
    if (state?.version !== 1) throw new Error("its version is not 1");
    return state;
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOENT") return undefined;
    throw error;
  }
}

/**
 * Writes a small JSON file in the background. If several states arrive during a write, only the last is
 * written next.
 */
export class StateWriter {
  readonly #path: string;
  readonly #durable: boolean;
  #lastWrite: Promise<unknown> = Promise.resolve();
  #queued: { state: object; readonly written: Promise<void> } | undefined;

  /** A `durable` write also outlasts a power cut. */
  constructor(path: string, { durable }: { readonly durable: boolean }) {
    this.#path = path;
    this.#durable = durable;
  }

  write(state: object): Promise<void> {
    this.#queued ??= { state, written: this.#lastWrite.then(() => this.#writeNext()) };
    this.#queued.state = state;
    this.#lastWrite = this.#queued.written.catch(() => {});
    return this.#queued.written;
  }

  /**
   * Overwrites the file in place. An interrupted write must leave an unreadable file, which counts as latched, and
   * a rename would leave the old state.
   */
  async #writeNext(): Promise<void> {
    const text = `${JSON.stringify({ version: 1, ...this.#queued?.state })}\n`;
    this.#queued = undefined;
    const folder = dirname(this.#path);
    await mkdir(folder, { recursive: true });
    await withFile(this.#path, O_WRONLY | O_CREAT | O_TRUNC, async (file) => {
      await file.writeFile(text);
      if (this.#durable) await file.sync();
    });
    // A new file survives a power cut only once its folder is synced too. Windows cannot sync a folder.
    if (this.#durable && process.platform !== "win32")
      await withFile(folder, O_RDONLY, (entries) => entries.sync());
  }
}
