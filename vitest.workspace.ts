/** Each project compiles the engine for itself, so there are few. Games made in `apps` run that project by its name. */
export default Object.entries({ repo: 'test', packages: 'packages/*/test', apps: 'apps/*/test' }).map(
  ([name, folder]) => ({
    extends: true as const,
    test: { name, include: [`${folder}/**/*.test.ts`], exclude: ['**/node_modules/**', '**/*.slow.test.ts'] },
  }),
);
