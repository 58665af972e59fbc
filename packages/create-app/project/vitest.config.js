import { defineConfig } from 'vitest/config';

// The timeout leaves room for a test that plays a whole game.
export default defineConfig({ test: { include: ['{src,test}/**/*.test.ts'], testTimeout: 60_000 } });
