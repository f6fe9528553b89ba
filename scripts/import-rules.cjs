// The import rules of docs/architecture.md, for dependency-cruiser.
const MAY_IMPORT = {
  api: ['editors', 'io', 'shell', 'ui', 'engine'],
  editors: ['io', 'shell', 'ui', 'engine'],
  io: ['engine'],
  shell: ['ui'],
  ui: [],
  engine: [],
};
const ENGINE_ORDER = ['kernels', 'memory', 'pixels', 'vector', 'paint', 'document'];
const EDITOR_ORDER = ['painter', 'texture', 'flipbook', 'viewport'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const inOrder = (parent, folders) =>
  folders
    .slice(0, -1)
    .map((folder, index) =>
      forbid(
        `${parent}-order`,
        { path: `^src/${parent}/${folder}/` },
        { path: `^src/${parent}/(${folders.slice(index + 1).join('|')})/` },
      ),
    );

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid(
      'engine-without-ui',
      { path: '^src/(engine|io)/' },
      { path: 'node_modules/(@types/)?(react|zustand)' },
    ),
    ...Object.entries(MAY_IMPORT).map(([layer, allowed]) =>
      forbid(
        'one-way',
        { path: `^src/${layer}/` },
        { path: '^src/', pathNot: `^src/(${[layer, ...allowed].join('|')})/` },
      ),
    ),
    ...inOrder('engine', ENGINE_ORDER),
    ...inOrder('editors', EDITOR_ORDER),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
  },
};
