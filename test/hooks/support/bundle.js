import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { compileScript, parse } from "vue/compiler-sfc";

/** Compiles single-file components as Vite's plugin does, with their stylesheets as imports. */
const singleFileComponents = {
  name: "vue",
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor, errors } = parse(readFileSync(path, "utf8"), { filename: path });
      if (errors.length > 0) throw errors[0];
      const { content } = compileScript(descriptor, { id: path, inlineTemplate: true });
      const styles = descriptor.styles.map(({ src }) => `import ${JSON.stringify(src)};`);
      return { contents: [...styles, content].join("\n"), loader: "ts" };
    });
  },
};

/** Bundles React and Vue pages for a browser, with the libraries' warnings left in. */
export function bundle(folder, entryPoints, options = {}) {
  const flags = ["__VUE_OPTIONS_API__", "__VUE_PROD_DEVTOOLS__", "__VUE_PROD_HYDRATION_MISMATCH_DETAILS__"];
  return build({
    absWorkingDir: folder,
    entryPoints,
    outdir: "bundles",
    bundle: true,
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"development"', ...Object.fromEntries(flags.map((flag) => [flag, "false"])) },
    plugins: [singleFileComponents],
    logLevel: "error",
    ...options,
  });
}
