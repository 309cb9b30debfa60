// Reads the `param` tags of XML and YAML launch files, with ROS's rules for the type of a value.
import { decodeParameterFile } from "@bogie/core/parameter-files";
import { isFile, readLimited } from "@bogie/util/files";
import { LaunchError, withPlace } from "../errors.ts";
import { uniformList } from "../plan/parameter-file.ts";
import { hasPlaceholder } from "../plan/placeholder.ts";
import type { ParameterScalar, ParameterSource, ParameterValue } from "../plan/types.ts";
import type { RawValue } from "./element.ts";
import type { Tag, TagSchema } from "./tag.ts";
import { hasSubstitutions, parseTemplate } from "./template.ts";
import {
  badValueError,
  convertTo,
  inferValue,
  SCALAR_TYPES,
  type ScalarType,
  typedScalar,
} from "./typed-values.ts";
import { readYamlValue } from "./yaml.ts";

const PARAM: TagSchema = { attributes: "name value type value-sep from allow_substs", children: "param" };

const usesSubstitutions = (text: string): boolean => hasSubstitutions(parseTemplate(text));

/** As in ROS, an XML value is read as YAML first, and stays a string if it is not valid YAML. */
function asYaml(name: string, raw: RawValue): RawValue | RawValue[] {
  if (raw.style !== "xml") return raw;
  // A value that is itself XML, such as a robot description, must not be parsed.
  const parsed = raw.text.trimStart().startsWith("<") ? undefined : readYamlValue(raw.text);
  if (parsed === "other" && !usesSubstitutions(raw.text)) throw badValueError(name);
  return parsed === undefined || parsed === "other" ? { text: raw.text, style: "quoted" } : parsed;
}

/** The value of a parameter that has no `type`. */
async function inferredValue(tag: Tag, name: string, raw: RawValue | RawValue[]): Promise<ParameterValue> {
  const parsed = Array.isArray(raw) ? raw : asYaml(name, raw);
  if (!Array.isArray(parsed)) {
    const text = await tag.expand(parsed.text);
    return usesSubstitutions(parsed.text) ? inferValue(name, text) : typedScalar({ ...parsed, text });
  }
  const items: ParameterScalar[] = [];
  for (const item of parsed) {
    const value = await inferredValue(tag, name, item);
    if (typeof value === "object") throw new LaunchError(`the parameter ${name} has a list within its list`);
    items.push(value);
  }
  // The type of a placeholder is not known, so such a list cannot be checked.
  const hasUnknownItem = items.some((item) => typeof item === "string" && hasPlaceholder(item));
  return hasUnknownItem ? items : uniformList(name, items);
}

/** The value of a parameter whose `type` is `list_of_…`. */
async function typedList(tag: Tag, name: string, raw: RawValue | RawValue[], type: ScalarType) {
  const texts: string[] = [];
  for (const { text } of [raw].flat()) texts.push(await tag.expand(text));
  if (Array.isArray(raw)) return texts.map((text) => convertTo(name, text, type));
  const [whole = ""] = texts;
  if (hasPlaceholder(whole)) return whole;
  const parsed = readYamlValue(whole);
  if (!Array.isArray(parsed)) throw new LaunchError(`the parameter ${name} must be a list, such as [a, b]`);
  return parsed.map(({ text }) => convertTo(name, text, type));
}

/** The `value` of a `param` or `set_parameter`. */
export async function parameterValue(tag: Tag, name: string): Promise<ParameterValue> {
  const given = tag.element.attributes.get("value");
  if (given === undefined)
    throw new LaunchError(`the parameter ${name} needs a 'value', or parameters within it`);
  const separator = tag.raw("value-sep");
  const raw =
    separator && !Array.isArray(given)
      ? given.text.split(separator).map((text) => ({ ...given, text }))
      : given;
  const typeName = tag.raw("type") ?? "yaml";
  if (typeName === "yaml") return inferredValue(tag, name, raw);
  const type = SCALAR_TYPES.find((scalar) => typeName === scalar || typeName === `list_of_${scalar}`);
  if (!type)
    throw new LaunchError(
      `'type' is yaml, one of ${SCALAR_TYPES.join(", ")}, or list_of_ one of those, not "${typeName}"`,
    );
  if (typeName.startsWith("list_of_")) return typedList(tag, name, raw, type);
  if (Array.isArray(raw))
    throw new LaunchError(`the parameter ${name} is a list, so its type is list_of_${type}`);
  return convertTo(name, await tag.expand(raw.text), type);
}

async function parameterFile(tag: Tag): Promise<ParameterSource> {
  if (tag.raw("name") !== undefined) throw new LaunchError("param takes 'name' or 'from', not both");
  const file = await tag.text("from");
  if (!(await tag.flag("allow_substs")) || !isFile(file)) return { file };
  return { file, text: await withPlace(file, () => tag.expand(decodeParameterFile(readLimited(file)))) };
}

/** The `param` children of a node, with nested names joined by dots. */
export async function parametersOf(parent: Tag, prefix = ""): Promise<ParameterSource[]> {
  const lists = await parent.mapChildren("param", PARAM, async (tag): Promise<ParameterSource[]> => {
    if (prefix === "" && tag.element.attributes.has("from")) return [await parameterFile(tag)];
    const name = prefix + (await tag.text("name"));
    if (name === "") throw new LaunchError("a parameter's name is empty");
    if (tag.element.children.length === 0) return [{ name, value: await parameterValue(tag, name) }];
    if (tag.element.attributes.has("value"))
      throw new LaunchError(`the parameter ${name} has both a value and parameters within it`);
    return parametersOf(tag, `${name}.`);
  });
  return lists.flat();
}
