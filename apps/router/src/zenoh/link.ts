import { randomBytes } from "node:crypto";
import { describeExpiry, readKeys } from "@bogie/network/keys";
import { acquire, attempt } from "@bogie/service";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import { accessControl } from "./access.ts";
import type { RouterSettings } from "./process.ts";
import { radioConfig, SPARE_THREADS } from "./radio.ts";
import type { Request } from "./settings.ts";
import { mutualTls, openKeyFile } from "./tls.ts";

export interface Link {
  readonly settings: RouterSettings;
  /** To be run once Zenoh is up. */
  monitor(refusal: () => string | undefined): Effect.Effect<unknown, Error, Scope>;
}

/** Adds to a request what linking to other machines takes. A router that links to none is left as it is. */
export function prepareLink(request: Request): Effect.Effect<Link, Error, Scope> {
  return Effect.gen(function* () {
    const { keys: folder, link } = request;
    if (!link) return { settings: request, monitor: () => Effect.void };
    // Zenoh writes an id without leading zeros.
    const id = `b${randomBytes(16).toString("hex").slice(1)}`;
    const config: Record<string, unknown> = { id, ...radioConfig(link.limits) };
    const keys = yield* attempt(() => (folder === undefined ? undefined : readKeys(folder)));
    if (keys) {
      // Only a warning: it may be this machine's clock that is wrong, and its own nodes need the router either way.
      const expiry = describeExpiry(keys, new Date());
      if (expiry) console.error(`Warning: ${expiry}. Other routers will refuse it.`);
      if (keys.isExposed)
        console.error(`Warning: other users can read ${keys.privateKeyFile}. Run chmod 600 on it.`);
      const keyFile = yield* acquire(
        () => openKeyFile(keys),
        (file) => file.close(),
      );
      config["transport/link/tls"] = mutualTls(keys, keyFile.path);
      config.access_control = accessControl();
    }
    const settings = { ...request, config, env: { ...SPARE_THREADS, ...process.env } };
    return {
      settings,
      monitor: (refusal: () => string | undefined) =>
        acquire(
          async () =>
            (await import("./monitor.ts")).startMonitor({ id, settings, keys, refusal, log: console.log }),
          (stop) => stop(),
        ),
    };
  });
}
