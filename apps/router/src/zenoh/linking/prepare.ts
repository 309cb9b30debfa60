// Adds to a router's settings what it needs to link to other machines: an id, the radio's settings, and TLS.
import { randomBytes } from "node:crypto";
import { describeExpiry, type Keys, readKeys } from "@bogie/network/keys";
import type { RouterSettings } from "../process/start.ts";
import type { RouterOptions } from "../settings.ts";
import { accessControl } from "./access-control.ts";
import { radioConfig, SPARE_THREADS } from "./radio-config.ts";
import { mutualTls, openKeyFile } from "./tls.ts";

export interface PreparedRouter {
  readonly settings: RouterSettings;
  /** To be called once Zenoh is up. Returns the function that stops the monitor. Absent if there are no links. */
  readonly startMonitor?: (recentRefusal: () => string | undefined) => Promise<() => Promise<void>>;
  /** Deletes the temporary copy of the private key, if one was made. */
  close(): void;
}

/** 16 bytes in hex. Zenoh prints an id without leading zeros, so the first digit is fixed to keep it the same. */
function newZenohId(): string {
  return `b${randomBytes(16).toString("hex").slice(1)}`;
}

function warnAboutKeys(keys: Keys): void {
  // Expiry is only a warning: this machine's clock may be wrong, and its own nodes need the router either way.
  const expiry = describeExpiry(keys, new Date());
  if (expiry) console.error(`Warning: ${expiry}. Other routers will refuse it.`);
  if (keys.isExposed)
    console.error(`Warning: other users can read ${keys.privateKeyFile}. Run chmod 600 on it.`);
}

/** The settings of a router without keys or links are left as they are. */
export function prepareRouter(options: RouterOptions): PreparedRouter {
  if (!options.link) return { settings: options, close() {} };
  const id = newZenohId();
  const config: Record<string, unknown> = { id, ...radioConfig(options.link.limits) };
  const keys = options.keys === undefined ? undefined : readKeys(options.keys);
  let close = (): void => {};
  if (keys) {
    warnAboutKeys(keys);
    const keyFile = openKeyFile(keys);
    close = keyFile.close;
    config["transport/link/tls"] = mutualTls(keys, keyFile.path);
    config.access_control = accessControl();
  }
  const settings = { ...options, config, env: { ...SPARE_THREADS, ...process.env } };
  return {
    settings,
    async startMonitor(recentRefusal) {
      // Loaded late, so that a router without links does not load a Zenoh client.
      const { startMonitor } = await import("./monitor.ts");
      return startMonitor({ id, settings, keys, recentRefusal, log: console.log });
    },
    close,
  };
}
