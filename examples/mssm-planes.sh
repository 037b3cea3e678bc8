#!/bin/sh
# The MSSM planes of arXiv:0811.4169, section 4.3. Writes mhmax and cpx, each as .csv and .svg.
# Usage: mssm-planes.sh [prefix of an mh-max scan] [prefix of a CPX scan]
set -eu
examples=$(dirname "$0")
higgs_limits() { node "$examples/../packages/cli/bin/higgs-limits.js" "$@"; }

higgs_limits check "${1:-$examples/data/mhmax/mhmax_}" --output mhmax.csv
higgs_limits plot mhmax.csv --x additional1 --x-label '$M_A$ [GeV]' --y additional2 --y-label '$\tan\beta$' \
  --title 'MSSM, $m_h^\mathrm{max}$ scenario' --output mhmax.svg

# As in the paper, CPX is tested against LEP alone.
higgs_limits check "${2:-$examples/data/cpx/cpx_}" --experiments onlyL --output cpx.csv
higgs_limits plot cpx.csv --x h1.mass --y additional2 --y-label '$\tan\beta$' --y-log \
  --title 'MSSM, CPX scenario' --output cpx.svg
