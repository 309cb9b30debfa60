// Requests to the station's own server.
import type { Schema } from "@bogie/core/channels";

const TIMEOUT_MS = 15_000;
const token = new URLSearchParams(location.search).get("token") ?? "";

export function addressOf(route: string, query: readonly (readonly [string, string])[] = []): string {
  return `${location.origin}/api/${route}?${new URLSearchParams([["token", token], ...query.map((pair) => [...pair])])}`;
}

/** Rejects with the server's own words. */
export async function request(address: string, method = "GET"): Promise<Response> {
  const response = await fetch(address, { method, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => {
    throw new Error("The station does not answer. Is “bogie station” running?");
  });
  if (!response.ok) throw new Error((await response.text()).trim());
  return response;
}

export async function requestJson<Value>(
  expected: Schema<Value>,
  address: string,
  method?: string,
): Promise<Value> {
  const result = expected["~standard"].validate(await (await request(address, method)).json());
  if (result.issues) throw new Error("The station is of another version than this page. Reload it.");
  return result.value;
}
