#!/usr/bin/env node
// The suite's own command, `desk`.

import { runSuite } from 'std-cli/suite';
import { desk } from './desk.js';

runSuite(desk);
