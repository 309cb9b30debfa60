import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";
import type { Role } from "../api.ts";
import { type GateOptions, isLoopback } from "./options.ts";
import { roleOf, type Tokens } from "./tokens.ts";

/** A request that is turned down, with its HTTP status. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Decides who may come in. */
export class Access {
  readonly #options: GateOptions;
  readonly #tokens: Tokens;
  readonly #otherOrigins: readonly string[];

  constructor(options: GateOptions, tokens: Tokens, otherOrigins: readonly string[] = []) {
    this.#options = options;
    this.#tokens = tokens;
    this.#otherOrigins = otherOrigins;
  }

  /** The request's address, unless its Host or Origin is foreign. Only programs other than browsers send no Origin. */
  addressOf({ headers: { host = "", origin }, url = "/" }: Pick<IncomingMessage, "headers" | "url">): URL {
    const site = `${this.#options.tls ? "https" : "http"}://${host}`;
    if (!/^[\w.:[\]-]+$/.test(host) || !url.startsWith("/") || !URL.canParse(site + url))
      throw new Refusal(400, "The request has no usable Host and path.");
    const address = new URL(site + url);
    if (!this.#isOurs(address.hostname.replace(/^\[|\]$/g, "")))
      throw new Refusal(403, "This server does not answer to that host name. --allow-host adds one.");
    if (origin !== undefined && origin !== address.origin && !this.#otherOrigins.includes(origin))
      throw new Refusal(403, "Pages from another origin are refused.");
    return address;
  }

  roleAt({ searchParams }: URL): Role {
    const role = roleOf(this.#tokens, searchParams.get("token"));
    if (!role)
      throw new Refusal(401, "The token is missing or wrong. Use the whole address that was printed.");
    return role;
  }

  /** Whoever owns a name can point it at this machine, and so make their page our origin. A number is nobody's. */
  #isOurs(name: string): boolean {
    const { host, otherNames } = this.#options;
    if (name === "localhost" || isLoopback(name) || otherNames.includes(name)) return true;
    const own = hostname().toLowerCase();
    return !isLoopback(host) && (isIP(name) !== 0 || name === own || name === `${own}.local`);
  }
}
