#!/usr/bin/env node
// Not built, so that package managers can link the command before there is a build.
import '../../dist/cli.js';
