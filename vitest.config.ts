import { defineConfig } from 'vitest/config';

const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'self-contained',
          execArgv: ['--liftoff-only'],
          include: ['test/**/*.test.ts'],
          exclude: ['**/*.servers.test.ts'],
          ...patience,
        },
      },
      // These need PostgreSQL, Redis, Dovecot or Chromium installed; each test starts its own on loopback.
      { test: { name: 'servers', include: ['test/**/*.servers.test.ts'], ...patience } },
    ],
  },
});
