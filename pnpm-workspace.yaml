packages:
  - packages/*
  - test
  - bench

# The tests use esbuild, whose binary comes in a package of its own; its install script only checks it.
ignoredBuiltDependencies:
  - esbuild
