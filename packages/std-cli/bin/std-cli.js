#!/usr/bin/env node
// This file exists before the build does, so that package managers can link the command.
require('../dist/for-node/cli.cjs');
