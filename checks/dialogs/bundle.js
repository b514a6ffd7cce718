// Bundles the page and KNIME's form components into target, so that it opens without a server.

import { readFile } from "node:fs/promises";
import { build } from "esbuild";

/**
 * KNIME loads each component with import(). Vue takes the result for a module only if it is marked
 * as one, and esbuild does not mark the modules that it inlines.
 *
 * @type {import("esbuild").Plugin}
 */
const markModules = {
  name: "mark-modules",
  setup: (bundler) =>
    bundler.onLoad({ filter: /jsonforms.dist.*\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(
        /import\("[^"]+"\)/g,
        "$&.then((module) => ({ ...module, __esModule: true }))",
      ),
    })),
};

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["page/host.js", "page/style.css"],
  outdir: "target",
  bundle: true,
  globalName: "host",
  loader: { ".woff2": "dataurl", ".woff": "empty" },
  define: { "process.env.NODE_ENV": '"production"' },
  plugins: [markModules],
});
