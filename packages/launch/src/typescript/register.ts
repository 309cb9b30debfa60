import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { installedPath } from "@bogie/process/installation";

let isRegistered = false;

/** Lets this process import TypeScript, which Node 20 cannot. Types are removed, not checked. */
export function registerTypeScript(): void {
  if (!isRegistered) register(pathToFileURL(installedPath("dist", "typescript-hooks.js")));
  isRegistered = true;
}
