import type { ActionType, InterfaceType, MessageType, ServiceType } from "@bogie/cdr";
import { bundledPackages } from "../generated/index.ts";

interface Kinds {
  message: MessageType;
  service: ServiceType;
  action: ActionType;
}

let registry: Map<string, InterfaceType> | undefined;

function bundled(): Map<string, InterfaceType> {
  registry ??= new Map(
    bundledPackages()
      .flatMap((types) => Object.values(types))
      .map((type) => [type.name, type]),
  );
  return registry;
}

/**
 * A bundled type by name, or undefined: `pkg/msg/Name`, `pkg/srv/Name`, `pkg/action/Name`, or a derived name
 * such as `pkg/srv/Name_Request`. The short `pkg/Name` finds a message before a service before an action.
 * With `kind`, finds only a type of that kind.
 */
export function findType<Kind extends keyof Kinds = keyof Kinds>(
  name: string,
  kind?: Kind,
): Kinds[Kind] | undefined;
export function findType(name: string, kind?: keyof Kinds): InterfaceType | undefined {
  return ["/", "/msg/", "/srv/", "/action/"]
    .map((folder) => bundled().get(name.replace("/", folder)))
    .find((type) => type && (kind === undefined || type.kind === kind));
}

/** The full names of the bundled interfaces, sorted. With `derived`, also names such as `pkg/srv/Name_Request`. */
export function typeNames({ derived = false }: { readonly derived?: boolean } = {}): string[] {
  return [...bundled().keys()].filter((name) => derived || !/_[^/]*$/.test(name)).sort();
}
