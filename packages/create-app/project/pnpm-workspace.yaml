# These work without their install scripts, so pnpm need not ask about them.
allowBuilds:
  cpu-features: false
  esbuild: false
  sharp: false
  ssh2: false

# The same, for pnpm before 10.26.
ignoredBuiltDependencies:
  - cpu-features
  - esbuild
  - sharp
  - ssh2
