packages:
  - packages/*
  - apps/*

# Under a Node that the bundler does not list, such as 22.11, pnpm would silently leave out its native part.
nodeVersion: 20.19.0
