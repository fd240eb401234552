#!/usr/bin/env node
import '../dist/solver/cli.mjs';
