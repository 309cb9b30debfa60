const ENTRY = /[\\/]public[\\/]src[\\/]effect\.(d\.)?ts$/;

/**
 * Leaves the imports of Effect in `bogie/effect` unbundled, because that entry must run on the user's own copy.
 * Everything else uses the bundled one.
 * @returns {import("tsdown").Rolldown.Plugin}
 */
export function peerEffect() {
  return {
    name: "peer-effect",
    resolveId: {
      order: "pre",
      filter: { id: /^effect\// },
      handler: (specifier, importer = "") =>
        ENTRY.test(importer) ? { id: specifier, external: true } : null,
    },
  };
}
