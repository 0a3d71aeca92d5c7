#!/usr/bin/env node
// This file exists before the build does, so that package managers can link the command.
process.getBuiltinModule('node:module').createRequire(import.meta.url)('../dist/for-node/cli.cjs');
