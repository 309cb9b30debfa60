// The interface of native/src/lib.rs, and where its build is kept. Node's modules are reached through `process`,
// so that a bundler for browsers has nothing to resolve.
import type { Environment } from "../environment.ts";
import { TransportError } from "../port.ts";

/** Must equal the version in native/Cargo.toml. Users' caches hold builds by this version. */
export const NATIVE_VERSION = "1.0.0";

/** Each `id` is chosen by the caller, and comes back in the events of that declaration or request. */
export interface Session {
  /** Returns the size of the next batch of events, or 0. The batch is moved into `target` only if it fits. */
  take(target: Uint8Array, offset: number): number;
  /** The next payload that was too large to be put in a batch. */
  takeLarge(): Uint8Array;
  declareOutlet(
    id: number,
    key: string,
    options: {
      isReliable: boolean;
      blocks: boolean;
      priority: number;
      isExpress: boolean;
      encoding?: string;
    },
  ): void;
  put(id: number, backlogLimit: number, packed: Uint8Array, large?: Uint8Array): boolean;
  /** Bytes that wait for the worker thread. */
  backlog(): number;
  subscribe(id: number, key: string): void;
  answer(id: number, key: string, isComplete: boolean): void;
  /** Without a key, it sends an error reply. */
  reply(query: number, key: string | undefined, packed: Uint8Array, large?: Uint8Array): void;
  finish(query: number): void;
  query(
    id: number,
    selector: string,
    options: { completeOnly: boolean; anyReplyKey: boolean; timeoutMs: number },
    packed: Uint8Array,
    large?: Uint8Array,
  ): void;
  declareToken(id: number, key: string): void;
  watchTokens(id: number, key: string): void;
  listTokens(id: number, key: string): void;
  /** Makes a round trip to each linked router, and optionally each peer. Emits a `reply` event for each router. */
  flush(id: number, asksPeers: boolean): void;
  undeclare(id: number): void;
  close(waitMs: number): void;
  /** Discards all further events, so that Node's event loop can end. */
  release(): void;
}

export type Setting = readonly [key: string, json5: string];

export interface Binding {
  Session: new (file: string | undefined, settings: readonly Setting[], wake: () => void) => Session;
}

const loaded = new Map<string, Binding>();

/** The path at which `bogie native build` stores the binding. */
export function cachedBindingPath(env: Environment = process.env): string {
  const { join, resolve } = process.getBuiltinModule("node:path");
  const cache = env.XDG_CACHE_HOME || join(process.getBuiltinModule("node:os").homedir(), ".cache");
  return resolve(cache, "bogie", `native-${NATIVE_VERSION}`, "bogie-native.node");
}

const isBinding = (exports: object): exports is Binding => "Session" in exports;

export function loadBinding(env: Environment): Binding {
  if (globalThis.process?.versions?.node === undefined)
    throw new TransportError("the native transport needs Node");
  const path = env.BOGIE_NATIVE_BIN || cachedBindingPath(env);
  const module = { exports: loaded.get(path) ?? {} };
  const remedy = "Run `bogie native build`, or unset BOGIE_TRANSPORT";
  if (!process.getBuiltinModule("node:fs").existsSync(path))
    throw new TransportError(`the native transport has not been built: there is no ${path}. ${remedy}`);
  if (!loaded.has(path)) process.dlopen(module, path);
  if (!isBinding(module.exports)) throw new TransportError(`${path} is not the native transport. ${remedy}`);
  loaded.set(path, module.exports);
  return module.exports;
}
