import { decodeParameterFile } from "@bogie/core/parameter-files";
import { isFile, readLimited } from "@bogie/util/files";
import { at, LaunchError } from "../errors.ts";
import { uniformList } from "../plan/parameter-file.ts";
import type { ParameterScalar, ParameterSource, ParameterValue } from "../plan/types.ts";
import { isUnknown } from "../plan/unknown.ts";
import type { Written } from "./element.ts";
import type { Shape, Tag } from "./tag.ts";
import { hasSubstitutions, parseTemplate } from "./template.ts";
import {
  convert,
  inferValue,
  notAValue,
  SCALAR_TYPES,
  type ScalarType,
  typedScalar,
} from "./typed-values.ts";
import { readYamlValue } from "./yaml.ts";

const PARAM: Shape = { attributes: "name value type value-sep from allow_substs", children: "param" };

const isSubstituted = (text: string): boolean => hasSubstitutions(parseTemplate(text));

/** As in ROS, an XML value is read as YAML first, and stays text if it is none. */
function asYaml(name: string, written: Written): Written | Written[] {
  if (written.style !== "xml") return written;
  const read = written.text.trimStart().startsWith("<") ? undefined : readYamlValue(written.text);
  if (read === "other" && !isSubstituted(written.text)) throw notAValue(name);
  return read === undefined || read === "other" ? { text: written.text, style: "quoted" } : read;
}

async function inferred(tag: Tag, name: string, written: Written | Written[]): Promise<ParameterValue> {
  const read = Array.isArray(written) ? written : asYaml(name, written);
  if (!Array.isArray(read)) {
    const text = await tag.expand(read.text);
    return isSubstituted(read.text) ? inferValue(name, text) : typedScalar({ ...read, text });
  }
  const items: ParameterScalar[] = [];
  for (const item of read) {
    const value = await inferred(tag, name, item);
    if (typeof value === "object") throw new LaunchError(`the parameter ${name} has a list within its list`);
    items.push(value);
  }
  return items.some((item) => typeof item === "string" && isUnknown(item)) ? items : uniformList(name, items);
}

async function typedList(tag: Tag, name: string, written: Written | Written[], type: ScalarType) {
  const texts: string[] = [];
  for (const { text } of [written].flat()) texts.push(await tag.expand(text));
  if (Array.isArray(written)) return texts.map((text) => convert(name, text, type));
  const [whole = ""] = texts;
  if (isUnknown(whole)) return whole;
  const read = readYamlValue(whole);
  if (!Array.isArray(read)) throw new LaunchError(`the parameter ${name} must be a list, such as [a, b]`);
  return read.map(({ text }) => convert(name, text, type));
}

/** The `value` of a `param` or `set_parameter`. */
export async function parameterValue(tag: Tag, name: string): Promise<ParameterValue> {
  const given = tag.element.attributes.get("value");
  if (given === undefined)
    throw new LaunchError(`the parameter ${name} needs a 'value', or parameters within it`);
  const separator = tag.raw("value-sep");
  const written =
    separator && !Array.isArray(given)
      ? given.text.split(separator).map((text) => ({ ...given, text }))
      : given;
  const typeName = tag.raw("type") ?? "yaml";
  if (typeName === "yaml") return inferred(tag, name, written);
  const type = SCALAR_TYPES.find((scalar) => typeName === scalar || typeName === `list_of_${scalar}`);
  if (!type)
    throw new LaunchError(
      `'type' is yaml, one of ${SCALAR_TYPES.join(", ")}, or list_of_ one of those, not "${typeName}"`,
    );
  if (type !== typeName) return typedList(tag, name, written, type);
  if (Array.isArray(written))
    throw new LaunchError(`the parameter ${name} is a list, so its type is list_of_${type}`);
  return convert(name, await tag.expand(written.text), type);
}

async function parameterFile(tag: Tag): Promise<ParameterSource> {
  if (tag.raw("name") !== undefined) throw new LaunchError("param takes 'name' or 'from', not both");
  const file = await tag.text("from");
  if (!(await tag.flag("allow_substs")) || !isFile(file)) return { file };
  return { file, text: await at(file, () => tag.expand(decodeParameterFile(readLimited(file)))) };
}

/** The `param` children of a node, with nested names joined by dots. */
export async function parametersOf(parent: Tag, prefix = ""): Promise<ParameterSource[]> {
  const lists = await parent.each("param", PARAM, async (tag): Promise<ParameterSource[]> => {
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
