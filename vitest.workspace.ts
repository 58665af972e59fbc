/** Each project compiles the engine for itself, so there are as few as the layout allows. */
export default Object.entries({ repo: 'test', packages: 'packages/*/test', apps: 'apps/*/test' }).map(
  ([name, folder]) => ({
    extends: true as const,
    test: { name, include: [`${folder}/**/*.test.ts`], exclude: ['**/node_modules/**', '**/*.slow.test.ts'] },
  }),
);
