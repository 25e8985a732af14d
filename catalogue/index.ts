// What the command line offers by name.
import type { Catalogue } from '../src/node/circuits/catalogue.ts'

export const catalogue: Catalogue = {
  url: import.meta.url,
  circuits: {
    'planar-dfs': async () => (await import('../circuits/planar-dfs/index.ts')).planarDfs,
    'lex-dfs': async () => (await import('../circuits/lex-dfs/index.ts')).lexDfs,
    'kao-dfs': async () => (await import('../circuits/kao-dfs/index.ts')).kaoDfs,
    'sw-separator': async () => (await import('../circuits/shannon-wan/index.ts')).swSeparator,
    'miller-separator': async () => (await import('../circuits/shannon-wan/index.ts')).millerSeparator,
    'dag-dfs': async () => (await import('../circuits/acd/dag-dfs.ts')).dagDfs,
    'acd-separator': async () => (await import('../circuits/acd/acd-separator.ts')).acdSeparator,
    'acd-dfs': async () => (await import('../circuits/acd/acd-dfs.ts')).acdDfs,
  },
  oracles: async () => Object.values(await import('../oracles/index.ts')).map((gate) => gate.oracle),
  solvers: {
    bfs: () => Promise.resolve({ summary: 'each oracle’s own sequential solver', solvers: new Map(), claims: [] }),
    unambiguous: async () => (await import('../oracles/unambiguous/index.ts')).unambiguous,
  },
  library: () => import('../index.ts'),
  comparisons: async () => (await import('./comparisons.ts')).comparisons,
}
