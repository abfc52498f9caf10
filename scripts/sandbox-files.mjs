import { bundle } from './rollup-plugins.mjs';

const ID = 'built:sandbox';

/** Serves `built:sandbox` (see `src/sandbox/built.d.ts`), and writes `sandbox.html` and `sandbox.js`. */
export function sandboxFiles() {
  return {
    name: 'sandbox-files',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      const [wrapper, guest] = await Promise.all(
        ['wrapper', 'guest'].map(async (part) => {
          const { code, moduleIds } = await bundle(`src/sandbox/${part}/main.ts`, { format: 'iife' }, []);
          for (const file of moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
          if (/<\/script|<!--/i.test(code)) this.error(`The sandbox's ${part} script cannot stand inside a page.`);
          return code;
        }),
      );
      const page = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Sandbox</title><body><script>${wrapper}</script>`;
      // The inline copy survives a bundler that renames files. The file runs where inline code cannot, to say why.
      const source = `${page}<script src="sandbox.js"></script>`;
      this.emitFile({ type: 'asset', fileName: 'sandbox.js', source: wrapper });
      const hosted = this.emitFile({ type: 'asset', fileName: 'sandbox.html', source });
      return `export const wrapperPage = ${JSON.stringify(page)};
        export const guestSource = ${JSON.stringify(guest)};
        export const hostedPage = () => import.meta.ROLLUP_FILE_URL_${hosted};`;
    },
  };
}
