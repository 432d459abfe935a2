import { readFileSync } from 'node:fs';

const DEVELOPER_TOOLS = /await (import\('\.\/devtools\.js'\)|loadPackageJson\(\))/g;

/**
 * Only a CommonJS bundle can use V8's code cache on Node 20, and it cannot hold a top-level
 * `await`. Ink awaits its layout engine, and React's developer tools.
 */
export const inkAsCommonJs = {
  name: 'ink-as-commonjs',
  setup(build) {
    build.onResolve({ filter: /^yoga-layout$/ }, () =>
      build.resolve('./src/repl/ui/yoga.ts', { kind: 'import-statement', resolveDir: '.' }),
    );
    build.onLoad({ filter: /ink[\\/]build[\\/]reconciler\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(DEVELOPER_TOOLS, 'null'),
    }));
    // Where CI is set Ink draws only its last frame, but we start it only in a real terminal.
    build.onLoad({ filter: /is-in-ci[\\/]index\.js$/ }, () => ({
      contents: 'export default false',
    }));
  },
};
