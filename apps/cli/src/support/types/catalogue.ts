import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type InterfaceType, typeFromDescription } from "@bogie/cdr";
import { type Definition, describeType, parseInterface } from "@bogie/idl";
import { findUserPackages } from "@bogie/launch/packages";
import { findType, typeNames } from "@bogie/msgs";
import type { Host } from "@bogie/service/command/run";
import { decodeText } from "@bogie/util/text";

export type Kind = InterfaceType["kind"];

const FOLDERS: Readonly<Record<Kind, string>> = { message: "msg", service: "srv", action: "action" };

const listFolder = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/** `std_msgs/String` means `std_msgs/msg/String`. */
export const fullTypeName = (name: string, kind: Kind): string =>
  name.split("/").length === 2 ? name.replace("/", `/${FOLDERS[kind]}/`) : name;

/** The folder of each package with interface files. Of two packages with one name, the first wins. */
function packageFolders(env: Host["env"]): Map<string, string> {
  const prefixes = (env.AMENT_PREFIX_PATH ?? "").split(delimiter).filter((prefix) => prefix !== "");
  const installed = prefixes.flatMap((prefix) =>
    listFolder(join(prefix, "share/ament_index/resource_index/rosidl_interfaces")).map(
      (name) => [name, join(prefix, "share", name)] as const,
    ),
  );
  const own = findUserPackages({ env }).map(({ name, share }) => [name, share] as const);
  // A Map keeps the last value of a key, hence the reversal.
  return new Map([...own, ...installed].reverse());
}

/** The interfaces on this machine: the user's, then those of a sourced ROS installation, then those that Bogie bundles. */
export class InterfaceCatalogue {
  /** The path of each interface's file, by the interface's full name. */
  readonly #files = new Map<string, string>();
  readonly #parsed = new Map<string, Definition[]>();

  constructor(env: Host["env"]) {
    for (const [name, folder] of packageFolders(env)) {
      for (const kind of Object.values(FOLDERS)) {
        for (const file of listFolder(join(folder, kind))) {
          const [, type, extension] = /^([A-Z][A-Za-z\d]*)\.(\w+)$/.exec(file) ?? [];
          if (extension === kind) this.#files.set(`${name}/${kind}/${type}`, join(folder, kind, file));
        }
      }
    }
  }

  /** Full names, sorted. */
  names(kind?: Kind): string[] {
    const all = [...new Set([...this.#files.keys(), ...typeNames()])].sort();
    return kind ? all.filter((name) => name.split("/")[1] === FOLDERS[kind]) : all;
  }

  /** Finds a type by its full name, which may be a derived one such as `pkg/srv/Name_Event`. Throws for a bad file. */
  find(name: string): InterfaceType | undefined {
    if (!this.#definition(name)) return undefined;
    return typeFromDescription(describeType(name, (part) => this.#definition(part)));
  }

  /** The file as its author wrote it. Bundled interfaces have none. */
  source(name: string): string | undefined {
    const file = this.#files.get(name);
    return file && decodeText(readFileSync(file), { comment: "#" });
  }

  #definition(name: string): Definition | undefined {
    // `pkg/srv/Name_Request` is defined by the file of `pkg/srv/Name`.
    const owner = name.replace(/_[^/]*$/, "");
    const file = this.#files.get(owner);
    if (!file) return name.split("/").length === 3 ? findType(name)?.description.root : undefined;
    const definitions = this.#parsed.get(owner) ?? parseInterface(owner, readFileSync(file), file);
    this.#parsed.set(owner, definitions);
    return definitions.find((definition) => definition.name === name);
  }
}
