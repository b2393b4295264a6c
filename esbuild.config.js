// Usage: node esbuild.config.js [entry] [output folder]
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const [entry = 'src/cli/main.ts', outdir = 'dist'] = process.argv.slice(2);

/**
 * Loading blessed from node_modules takes longer than starting Node. The front end needs only its Screen's cells
 * and `draw`, so that module is bundled with its imports for terminfo, input, debug pop-ups and shells left empty.
 * blessed-contrib still loads the whole package, when a chart opens.
 */
const blessedScreen = {
  name: 'blessed-screen',
  setup(bundler) {
    bundler.onResolve({ filter: /^blessed\/lib\/widgets\/screen\.js$/ }, ({ path }) => ({
      path: createRequire(import.meta.url).resolve(path),
    }));
    bundler.onResolve(
      { filter: /^(child_process|fs|path|\.+\/(program|unicode|helpers|log|box|element))$/ },
      (found) =>
        /blessed.lib.widgets.screen\.js$/.test(found.importer) ? { path: found.path, namespace: 'unused' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

await build({
  entryPoints: [entry],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  plugins: [blessedScreen],
  logLevel: 'warning',
}).catch(() => process.exit(1));
