# These work without their install scripts, so pnpm need not ask about them.
ignoredBuiltDependencies:
  - esbuild
  - sharp
