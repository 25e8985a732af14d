import { defineConfig } from 'vitest/config'

// The time limits only catch hangs. Speed is the benchmarks' business.
const shared = { setupFiles: ['test/setup.ts'], testTimeout: 300_000, hookTimeout: 300_000 }

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      { test: { ...shared, name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/{interop,claims}/**'] } },
      { test: { ...shared, name: 'claims', include: ['test/claims/*.test.ts'] } },
      { test: { ...shared, name: 'interop', include: ['test/interop/**/*.test.ts'] } },
    ],
  },
})
