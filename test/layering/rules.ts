import { posix } from "node:path";
import { parseAst } from "vitest/node";

/** Control laws, device protocols and device models. */
const ROBOTS = ["drive", "pantilt", "luci", "robot"];
const PURE = [...ROBOTS, "sim", "localisation", "safety", "gamepad", "sensors"];

/** Imports point down this list, or stay within a row. */
const ROWS = [
  ["apps"],
  ["public"],
  ["service"],
  ["description", "localisation"],
  ["keys", "launch", "radio", "bag", "tf"],
  ["operator", "sim"],
  ROBOTS,
  ["safety", "gamepad", "sensors"],
  ["links"],
  ["core"],
  ["transport"],
  ["wire"],
  ["msgs"],
  ["idl", "cdr"],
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
  readonly except?: string;
}

const TIMERS = /^(set(Timeout|Interval|Immediate)|Date\.now|new Date\(\)|performance\.now|process\.hrtime)$/;
const IO = /^(fetch|WebSocket|process\.\w+|console\.\w+)$/;
const allBut = (...layers: string[]) => ROWS.flat().filter((layer) => !layers.includes(layer));

/** What each layer must not touch. */
const BANS: readonly Ban[] = [
  {
    layers: ["apps"],
    what: "byte formats",
    names: /^(DataView|\.(read|write)(Big)?(U?Int|Float|Double)\w*)$/,
  },
  {
    layers: ["service"],
    what: "any one robot",
    imports: new RegExp(`^@bogie/(sim|${ROBOTS.join("|")})\\b|/(rover|luci)`),
  },
  { layers: PURE, what: "sockets", imports: /^(node:|ws$|@bogie\/(links|core|transport)$)/, names: IO },
  { layers: PURE, what: "timers or the clock", names: TIMERS },
  { layers: ["links"], what: "ROS", imports: /^@bogie\// },
  { layers: ["core", "operator"], what: "Node-only modules", imports: /^(node:|ws$)/ },
  // That one file reaches Node at run time, after checking that it is there.
  {
    layers: ["core"],
    what: "Node's globals",
    names: /^(Buffer|process)$/,
    except: "packages/core/src/host.ts",
  },
  { layers: allBut("transport"), what: "a Zenoh library", imports: /^@eclipse-zenoh\// },
  { layers: ["transport"], what: "ROS", imports: /^@bogie\// },
  { layers: ["wire", "idl", "cdr"], what: "I/O", imports: /^(node:|ws$)/, names: IO },
  { layers: allBut("apps", "public", "service"), what: "Effect", imports: /^effect\b/ },
  { layers: ROWS.flat(), what: "Effect's barrel, which is slow to load", imports: /^effect$/ },
];

interface Import {
  readonly specifier: string;
  readonly kind: "static" | "lazy" | "type";
}

function scan(file: string, source: string) {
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
  for (const ban of BANS.filter(({ layers, except }) => layers.includes(layer) && file !== except)) {
    const touched = [
      ...loaded.filter((text) => ban.imports?.test(text)),
      ...names.filter((text) => ban.names?.test(text)),
    ];
    found.push(...touched.map((text) => `must not touch ${ban.what} (${text})`));
  }
  if (layer === "msgs" && /RIHS01_[\da-f]{64}/.test(source)) found.push("must not hold hand-written types");
  return found.map((problem) => `${file}: ${problem}`);
}
