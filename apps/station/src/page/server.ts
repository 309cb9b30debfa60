// Requests to the station's own server.
import type { Schema } from "@bogie/core/channels";

const TIMEOUT_MS = 15_000;
const token = new URLSearchParams(location.search).get("token") ?? "";

/** The URL of a route under /api, with the page's token. */
export function apiUrl(route: string, query: readonly (readonly [string, string])[] = []): string {
  const parameters = new URLSearchParams({ token });
  for (const [name, value] of query) parameters.append(name, value);
  return `${location.origin}/api/${route}?${parameters}`;
}

/** If the server refuses the request, rejects with the text of its response. */
export async function request(url: string, method = "GET"): Promise<Response> {
  const response = await fetch(url, { method, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => {
    throw new Error("The station does not answer. Is “bogie station” running?");
  });
  if (!response.ok) throw new Error((await response.text()).trim());
  return response;
}

export async function requestJson<Value>(
  expected: Schema<Value>,
  url: string,
  method?: string,
): Promise<Value> {
  const response = await request(url, method);
  const result = expected["~standard"].validate(await response.json());
  if (result.issues) throw new Error("This page and the station are different versions. Reload it.");
  return result.value;
}
