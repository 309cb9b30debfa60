import { messageOf } from "@bogie/util/errors";
import type { Environment } from "../environment.ts";
import { type Transport, TransportError } from "../port.ts";
import { ReconnectingTransport } from "../reconnecting.ts";
import { type Binding, loadBinding } from "./binding.ts";
import { NativeConnection } from "./connection.ts";
import { NativeLink } from "./link.ts";
import { DEFAULT_ENDPOINT, endpointBehind, sessionSettings } from "./settings.ts";

const RETRY_MS = 200;
const FIRST_ATTEMPT_WAIT_MS = 2000;

class NativeTransport extends ReconnectingTransport {
  readonly address: string;
  readonly #binding: Binding;
  readonly #env: Environment;
  readonly #router: string | undefined;
  readonly #reportedSettings = new Set<string>();
  #link: NativeLink | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #isClosed = false;

  constructor(binding: Binding, env: Environment, router: string | undefined) {
    super();
    const isConfigured = env.ZENOH_SESSION_CONFIG_URI || env.ZENOH_CONFIG_OVERRIDE?.includes("connect");
    this.address = router ?? (isConfigured ? "the endpoints of the Zenoh configuration" : DEFAULT_ENDPOINT);
    this.#binding = binding;
    this.#env = env;
    this.#router = router;
  }

  /**
   * Keeps trying, and calls `onOutcome` when an attempt succeeds or fails. Rejects if the configuration cannot
   * be read.
   */
  async connect(onOutcome?: () => void): Promise<void> {
    const onLost = (reason: string): void => {
      if (this.#isClosed) return;
      this.#retry = setTimeout(() => this.connect().catch((error) => onLost(messageOf(error))), RETRY_MS);
      this.detach(reason);
      onOutcome?.();
    };
    let endpoint = this.#router;
    try {
      if (endpoint?.includes("://")) endpoint = await endpointBehind(endpoint);
    } catch (error) {
      if (error instanceof TransportError) throw error;
      return onLost(messageOf(error));
    }
    if (this.#isClosed) return;
    const { file, settings } = sessionSettings(this.#env, endpoint);
    const link: NativeLink = new NativeLink(this.#binding, file, settings, {
      onReady: () => {
        this.attach(new NativeConnection(link));
        onOutcome?.();
      },
      onAlone: () => {
        this.detach("nothing answers");
        onOutcome?.();
      },
      onLost,
      onIgnored: (setting) => {
        if (!this.#reportedSettings.has(setting))
          console.error(`Ignoring the Zenoh setting ${JSON.stringify(setting)}`);
        this.#reportedSettings.add(setting);
      },
    });
    this.#link = link;
  }

  /** Peers' messages queue in this process and not in a router, so two turns of the event loop replace a round trip. */
  catchUp(): Promise<unknown> {
    return new Promise((resolve) => setImmediate(() => setImmediate(resolve, undefined)));
  }

  override async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    await super.close();
    await this.#link?.close();
  }
}

/**
 * Joins as a Zenoh peer, as a stock node does. `router` is a Zenoh endpoint, or the WebSocket of a Bogie router.
 * Resolves once the first attempt has an outcome, or after 2 s, and keeps trying from then on.
 */
export async function connectNative(env: Environment, router?: string): Promise<Transport> {
  const transport = new NativeTransport(loadBinding(env), env, router);
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      transport.connect(resolve).catch(reject);
      timer = setTimeout(resolve, FIRST_ATTEMPT_WAIT_MS);
    });
  } catch (error) {
    if (error instanceof TransportError) throw error;
    throw new TransportError(`ZENOH_SESSION_CONFIG_URI cannot be used: ${messageOf(error)}`);
  } finally {
    clearTimeout(timer);
  }
  return transport;
}
