export { NotFoundError } from "../errors.ts";
export { splitWords } from "../markup/words.ts";
export type { Program } from "../plan/types.ts";
export { runInForeground } from "../run/foreground.ts";
export { Catalogue } from "./catalogue.ts";
export { middlewareDefault } from "./ros.ts";
export type { Package } from "./types.ts";
export { findUserPackages, isScript, type SearchOptions, type UserPackage, userPackageName } from "./user.ts";
