import type { InterfaceType, MessageInput } from "@bogie/cdr";
import {
  type Definition,
  formatDefinition,
  kindOf,
  type Lookup,
  lookupIn,
  toDescriptionMessage,
} from "@bogie/idl";
import { GetTypeDescription, type TypeSource } from "@bogie/msgs/type_description_interfaces";
import type { NodeBase } from "../base.ts";
import type { TypeIdentity } from "../graph/matching.ts";
import type { ParameterStore } from "../parameters/store.ts";
import { Service } from "../services/service.ts";

const PARAMETER = "start_type_description_service";
const SECTIONS: Readonly<Record<string, readonly string[]>> = {
  msg: [""],
  srv: ["_Request", "_Response"],
  action: ["_Goal", "_Result", "_Feedback"],
};

/** A generic endpoint knows its type only by name and hash. */
const isDescribed = (type: TypeIdentity): type is InterfaceType => "description" in type;

/**
 * A type's source text. It is generated from the definition, so it has no comments. As in ROS, a derived type such
 * as a request has no source.
 */
function sourceOf({ name }: Definition, lookup: Lookup): MessageInput<TypeSource> {
  const encoding = name.split("/")[1] ?? "";
  const sections = SECTIONS[encoding];
  const isDerived = encoding !== "msg" && (kindOf(name) === "message" || /_[^/]*$/.test(name));
  if (!sections || isDerived) return { type_name: name, encoding: "implicit" };
  const texts = sections.flatMap((suffix) => lookup(name + suffix) ?? []).map(formatDefinition);
  return { type_name: name, encoding, raw_file_contents: texts.join("---\n") };
}

/**
 * Serves `~/get_type_description` for the types that this context's endpoints use. As in ROS, a type is looked up
 * by its hash alone.
 */
export function serveTypeDescriptions(node: NodeBase, store: ParameterStore): void {
  const enabled = store.declare(PARAMETER, true, {
    description: "Start the ~/get_type_description service for this node.",
    readOnly: true,
  });
  if (!enabled.value) return;
  new Service(
    node,
    GetTypeDescription,
    "~/get_type_description",
    ({ type_hash, include_type_sources }) => {
      const type = [...node.context.matching.localTypes()]
        .filter(isDescribed)
        .find(({ hash }) => hash === type_hash);
      if (!type) return { successful: false, failure_reason: "Type not currently in use by this node" };
      const definitions = [type.description.root, ...type.description.referenced];
      const lookup = lookupIn(definitions);
      return {
        successful: true,
        type_description: toDescriptionMessage(type.description),
        type_sources: include_type_sources
          ? definitions.map((definition) => sourceOf(definition, lookup))
          : [],
      };
    },
    {},
  );
}
