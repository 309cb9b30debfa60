import { readFileSync } from "node:fs";

const ENTRY = /[\\/]public[\\/]src[\\/]effect\.(d\.)?ts$/;
const COPY = "?peer";

/**
 * `bogie/effect` must run on the user's own Effect, while the apps bundle theirs. What that entry shares
 * with the apps is therefore bundled a second time.
 * @returns {import("tsdown").Rolldown.Plugin}
 */
export function peerEffect() {
  return {
    name: "peer-effect",
    resolveId: {
      order: "pre",
      filter: { id: /^(effect|@bogie\/service)\// },
      async handler(specifier, importer = "") {
        if (!ENTRY.test(importer) && !importer.endsWith(COPY)) return null;
        if (specifier.startsWith("effect/")) return { id: specifier, external: true };
        const resolved = await this.resolve(specifier, importer);
        return resolved && resolved.id + COPY;
      },
    },
    load: {
      filter: { id: /\?peer$/ },
      handler: (id) => ({ code: readFileSync(id.slice(0, -COPY.length), "utf8"), moduleType: "ts" }),
    },
  };
}
