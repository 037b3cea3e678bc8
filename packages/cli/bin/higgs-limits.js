#!/usr/bin/env node
require('../dist/higgs-limits.cjs');
