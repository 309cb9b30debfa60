import { posix } from "node:path";
import { parseAst } from "vitest/node";

/** The laws and protocols of one machine each. */
const ROBOTS = ["rover", "luci", "course-robot"];
/** Packages whose logic takes time as an input and does no I/O. */
const PURE = [
  ...ROBOTS,
  "sim",
  "localisation",
  "control",
  "safety",
  "gamepad",
  "sensors",
  "maps",
  "expressions",
  "geometry",
];

/** Imports point down this list, or stay within a row. */
const ROWS = [
  ["apps"],
  ["public"],
  ["operator", "sim"],
  ROBOTS,
  ["node-parts"],
  ["service"],
  ["description", "localisation", "control"],
  ["launch", "bag", "tf", "network"],
  ["safety", "gamepad", "sensors", "maps"],
  ["devices", "process", "expressions"],
  ["core"],
  ["transport"],
  ["wire"],
  ["geometry"],
  ["msgs"],
  ["idl", "cdr"],
  ["util"],
];

/** The command is the composition root: it alone starts other apps, lazily, from this one table. */
const EXECUTABLES_TABLE = "apps/cli/src/executables.ts";

interface Ban {
  readonly layers: readonly string[];
  readonly what: string;
  /** Matches the specifiers of imports that remain at run time. */
  readonly imports?: RegExp;
  /** Matches `name`, `object.member` and `.member`, as used in the code. */
  readonly names?: RegExp;
  /** A file or folder to which the ban does not apply. */
  readonly except?: string;
}

const TIMERS = /^(set(Timeout|Interval|Immediate)|Date\.now|new Date\(\)|performance\.now|process\.hrtime)$/;
const IO = /^(fetch|WebSocket|process\.\w+|console\.\w+)$/;
const allBut = (...layers: string[]) => ROWS.flat().filter((layer) => !layers.includes(layer));

/** The emergency stop's latch must outlast a restart, so this part of `safety` writes files. */
const STORED_STATE = "packages/safety/src/stored/";

/** What each layer must not touch. */
const BANS: readonly Ban[] = [
  {
    layers: ["apps"],
    what: "byte formats",
    names: /^(DataView|\.(read|write)(Big)?(U?Int|Float|Double)\w*)$/,
  },
  {
    layers: ["service", "node-parts"],
    what: "any one robot's messages",
    imports: /^@bogie\/msgs\/(luci_messages|msg_srv_interface)/,
  },
  {
    layers: PURE,
    what: "sockets",
    imports: /^(node:|ws$|@bogie\/(devices|core|transport)$)/,
    names: IO,
    except: STORED_STATE,
  },
  { layers: PURE, what: "timers or the clock", names: TIMERS, except: STORED_STATE },
  { layers: ["devices", "process"], what: "ROS", imports: /^@bogie\/(?!util\/)/ },
  { layers: ["core", "operator"], what: "Node-only modules", imports: /^(node:|ws$)/ },
  // That one file reaches Node at run time, after checking that it is there.
  {
    layers: ["core"],
    what: "Node's globals",
    names: /^(Buffer|process)$/,
    except: "packages/core/src/host.ts",
  },
  { layers: allBut("transport"), what: "a Zenoh library", imports: /^@eclipse-zenoh\// },
  { layers: ["transport"], what: "ROS", imports: /^@bogie\/(?!util\/)/ },
  { layers: ["wire", "idl", "cdr"], what: "I/O", imports: /^(node:|ws$)/, names: IO },
  { layers: allBut("public", "service"), what: "Effect", imports: /^effect\b/ },
  { layers: ROWS.flat(), what: "Effect's barrel, which is slow to load", imports: /^effect$/ },
];

interface Import {
  readonly specifier: string;
  readonly kind: "static" | "lazy" | "type";
}

export function scan(file: string, source: string) {
  const imports: Import[] = [];
  const names = new Set<string>();
  JSON.stringify(parseAst(source, { lang: file.endsWith(".tsx") ? "tsx" : "ts" }), (key, node) => {
    if (typeof node === "bigint") return undefined;
    if (node?.source?.type === "Literal") {
      const isType = node.importKind === "type" || node.exportKind === "type" || node.type === "TSImportType";
      const kind = isType ? "type" : node.type === "ImportExpression" ? "lazy" : "static";
      imports.push({ specifier: node.source.value, kind });
    }
    if (node?.type === "Identifier" && ["callee", "object", "init"].includes(key)) names.add(node.name);
    if (node?.type === "NewExpression" && node.arguments.length === 0) names.add(`new ${node.callee.name}()`);
    if (node?.type === "MemberExpression") {
      names.add(`.${node.property.name}`).add(`${node.object.name}.${node.property.name}`);
      if (node.object.name === "globalThis") names.add(node.property.name);
    }
    return node;
  });
  return { imports, names: [...names] };
}

const rowOf = (layer: string) => ROWS.findIndex((row) => row.includes(layer));

/** The paths into `core` and `service` whose exports are public, or that serve a command or a terminal. */
const PUBLIC_PATHS =
  /^@bogie\/(core(\/(channels|diagnostics|alarm))?|service(\/(errors|health|terminal|command\/.*))?)$/;
/** These are tools and not nodes. They may also use core's readers of names and parameter files. */
const TOOLS = ["apps/cli/", "apps/rover/src/wheel-check/"];

function isPrivateToApp(file: string, specifier: string): boolean {
  if (!file.startsWith("apps/") || TOOLS.some((folder) => file.startsWith(folder))) return false;
  return /^@bogie\/(core|service)\b/.test(specifier) && !PUBLIC_PATHS.test(specifier);
}

function importProblem(file: string, layer: string, { specifier, kind }: Import): string | undefined {
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier);
    const home = file.split("/", 2).join("/");
    return target.startsWith(`${home}/`) || target === "package.json"
      ? undefined
      : "reaches out of its package";
  }
  const target = /^@bogie\/([^/]+)/.exec(specifier)?.[1];
  if (target === undefined) return undefined;
  if (isPrivateToApp(file, specifier)) return "is not part of the public API";
  if (specifier.startsWith("@bogie/core/internal")) return "is private to core";
  if (target.endsWith("-app")) return file === EXECUTABLES_TABLE && kind === "lazy" ? undefined : "is an app";
  return rowOf(target) < rowOf(layer) ? "points up" : undefined;
}

/** How the source of `file`, a path from the repository's root, breaks the layout. */
export function violations(file: string, source: string): string[] {
  const [top, name] = file.split("/");
  const layer = top === "apps" ? top : name;
  if (rowOf(layer) < 0) return [`${file}: give ${layer} a row in the layout`];

  const { imports, names } = scan(file, source);
  const found = imports.flatMap((entry) => {
    const problem = importProblem(file, layer, entry);
    return problem ? [`${entry.specifier} ${problem}`] : [];
  });
  const loaded = imports.filter(({ kind }) => kind !== "type").map(({ specifier }) => specifier);
  for (const ban of BANS.filter(
    ({ layers, except }) => layers.includes(layer) && !(except && file.startsWith(except)),
  )) {
    const touched = [
      ...loaded.filter((text) => ban.imports?.test(text)),
      ...names.filter((text) => ban.names?.test(text)),
    ];
    found.push(...touched.map((text) => `must not touch ${ban.what} (${text})`));
  }
  // TypeScript lets an index reach a protected member.
  if (layer !== "core" && source.includes('["base"]')) found.push("must not reach a node's protected base");
  if (layer === "msgs" && /RIHS01_[\da-f]{64}/.test(source)) found.push("must not hold hand-written types");
  return found.map((problem) => `${file}: ${problem}`);
}
