#!/usr/bin/env bash
# Tests `higgs-limits submit` on a real one-node Slurm, which it starts on loopback from a scratch folder.
# It needs root on Debian, and installs Slurm if that is missing.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
higgs_limits() { node "$root/packages/cli/bin/higgs-limits.js" "$@"; }
PATH=$PATH:/usr/sbin

if ! command -v slurmctld slurmd sbatch munged | wc -l | grep -qx 4; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends slurmctld slurmd slurm-client munge
fi

work=$(mktemp -d)
chmod 755 "$work"
daemons=()
finish() {
  status=$?
  [ "$status" = 0 ] || tail -n 20 "$work"/*.log "$work"/*.shards/*.log || true
  scancel --user="$(id -un)" 2>/dev/null || true
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$work"
  exit "$status"
}
trap finish EXIT
cd "$work"
mkdir state spool

wait_until() {
  for _ in $(seq 1200); do
    if eval "$1"; then return; fi
    sleep 0.1
  done
  echo "gave up waiting until: $1" >&2
  return 1
}

export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=scratch
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=${PORT:-16817}
SlurmdPort=$((${PORT:-16817} + 1))
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=$(id -un)
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=sched_interval=1,batch_sched_delay=0
NodeName=localhost NodeAddr=127.0.0.1 CPUs=1
PartitionName=all Nodes=localhost Default=YES State=UP
CONF

(umask 077 && head -c 128 /dev/urandom >munge.key)
munged -F --force --key-file="$work/munge.key" --socket="$work/munge.socket" --pid-file="$work/munged.pid" \
  --seed-file="$work/munge.seed" >munged.log 2>&1 &
daemons+=($!)
wait_until '[ -S munge.socket ]'
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D -N localhost >slurmd.log 2>&1 &
daemons+=($!)
wait_until '[ "$(sinfo -h -o %t 2>/dev/null)" = idle ]'

# Two million points, so that a task lasts long enough to be cancelled while it writes.
for file in "$root"/examples/data/mhmax/*.dat; do
  awk '{ sub(/^[0-9]+/, ""); rest[NR - 1] = $0 } END { for (k = 0; k < 2000000; k++) print k + 1 rest[k % NR] }' \
    "$file" >"$(basename "$file")"
done
higgs_limits check mhmax_ --output single.csv

submit() { higgs_limits submit mhmax_ --shards 4 --output merged.csv --sbatch time=10; }
queue_is_empty='[ -z "$(squeue -h)" ]'

array=$(submit | sed -n 's/^job array \([0-9]*\).*/\1/p')
wait_until 'compgen -G "merged.csv.shards/.2-of-4.*.partial" >/dev/null'
scancel "${array}_2"
wait_until "$queue_is_empty"
[ ! -e merged.csv ]
[ "$(cd merged.csv.shards && echo *.csv)" = '1-of-4.csv 3-of-4.csv 4-of-4.csv' ]
echo 'ok: the cancelled task left no shard, and the merge job did not run'

before=$(stat -c '%i %y' merged.csv.shards/[134]-of-4.csv)
submit | tee second.log
grep -q 'runs 1 of 4 shards: 2$' second.log
wait_until "$queue_is_empty"
[ "$before" = "$(stat -c '%i %y' merged.csv.shards/[134]-of-4.csv)" ]
cmp single.csv merged.csv
echo 'ok: the second submission ran one shard, and the merged file has the bytes of a single run'
