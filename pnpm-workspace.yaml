packages:
  - packages/*
  - test
  - bench

# esbuild's binary comes in a package of its own; its install script only checks it.
ignoredBuiltDependencies:
  - esbuild
