// Module hooks that let Node.js import TypeScript. Node.js runs them on a separate thread, so they are built
// into their own file.
import { readFile } from "node:fs/promises";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { decodeText } from "@bogie/util/text";

const isTypeScript = (url: string | undefined): url is string => /^file:[^?#]*\.m?ts([?#]|$)/.test(url ?? "");

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  try {
    return await next(specifier, context);
  } catch (error) {
    // If the project has no Bogie installed, `bogie` resolves to the running one.
    if (/^bogie($|\/)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
    // TypeScript lets `./a.js` mean `./a.ts`.
    if (!isTypeScript(parentURL) || !/^\..*\.m?js$/.test(specifier)) throw error;
    try {
      return await next(specifier.replace(/js$/, "ts"), context);
    } catch {
      // The first error names the file as the user wrote it.
      throw error;
    }
  }
};

/** Strips the types. Every line keeps its number, so stack traces need no source map. */
export const load: LoadHook = async (url, context, next) => {
  if (!isTypeScript(url)) return next(url, context);
  const filePath = fileURLToPath(url);
  const [{ transform }, bytes] = await Promise.all([import("sucrase"), readFile(filePath)]);
  const text = decodeText(bytes, { comment: "//" });
  const { code } = transform(text, { transforms: ["typescript"], disableESTransforms: true, filePath });
  return { format: "module", source: code, shortCircuit: true };
};
