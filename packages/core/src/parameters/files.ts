// For Bogie's own tools that edit parameter files. Not part of the public API.
export { matchesNode, overridesFor, type ParameterOverride } from "./overrides.ts";
export { decodeParameterFile, readParameterFile } from "./sources.ts";
export { parseParameterFile, parseYamlValue } from "./yaml.ts";
