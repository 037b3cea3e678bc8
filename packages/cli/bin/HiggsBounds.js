#!/usr/bin/env node
require('../dist/higgsbounds.cjs');
