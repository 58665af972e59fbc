# These work without their install scripts, so pnpm need not ask about them.
allowBuilds:
  esbuild: false
  sharp: false

# The same, for pnpm before 10.26.
ignoredBuiltDependencies:
  - esbuild
  - sharp
