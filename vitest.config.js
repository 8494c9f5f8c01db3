import { defineConfig } from 'vitest/config'

const postgres = '__tests__/**/*.postgres.test.js'
// Most tests start the built reviewer or a CAP server, which a busy machine slows down.
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 }

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'main',
          include: ['__tests__/**/*.test.js'],
          exclude: [postgres, '__tests__/demo/**'],
          ...timeouts
        }
      },
      { test: { name: 'postgres', include: [postgres], fileParallelism: false, ...timeouts } }
    ]
  }
})
