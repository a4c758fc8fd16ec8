#!/usr/bin/env bash
# Runs a study on a two-node Slurm cluster of its own, cancels one shard midway, submits again, and compares the tables
# with a local run. Needs root and Debian's slurmctld, slurmd, slurm-client and iproute2. Usage: scenario.sh JAR FOLDER
set -euo pipefail
if [ "${INSIDE-}" != yes ]; then
  # Everything started here ends with the namespaces.
  INSIDE=yes exec unshare --net --pid --fork --mount-proc --kill-child bash "$0" "$@"
fi
jar=$1
cd "$2"

# Slurm resolves no name unless there is an address besides loopback.
ip link set lo up
ip link add near type veth peer name far
ip address add 192.0.2.1/24 dev near
ip link set near up
ip link set far up

mkdir state one two
export SLURM_CONF=$PWD/slurm.conf
cat >slurm.conf <<EOF
ClusterName=test
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
ReturnToService=2
MaxArraySize=10
SlurmdParameters=config_overrides
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/%n
SlurmctldPidFile=$PWD/controller.pid
SlurmdPidFile=$PWD/%n.pid
SlurmctldLogFile=$PWD/controller.log
SlurmdLogFile=$PWD/%n.log
NodeName=one NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 Port=17001 CPUs=1
NodeName=two NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 Port=17002 CPUs=1
PartitionName=all Nodes=one,two Default=YES State=UP
EOF
slurmctld
slurmd -N one
slurmd -N two

await() {
  for _ in $(seq 1200); do
    if eval "$1"; then return; fi
    sleep 0.2
  done
  echo "Timed out: $1"
  exit 1
}
idle='[ -z "$(squeue --noheader)" ]'
study=(java -jar "$jar" compare --algorithms COMO-CMA-ES,SMS-EMOA --problems ZDT1,bi-sphere --budget 20000)
out="on the cluster's 100% disk"
submit() { "${study[@]}" --out "$out" --slurm --shards 3 --sbatch=--time=10 "$@"; }

await '[ "$(sinfo --noheader --format=%D/%t)" = 2/idle ]'
("${study[@]}" --out refused --slurm --shards 10 2>&1 || true) | grep MaxArraySize
("${study[@]}" --out refused --slurm --shards 3 --sbatch=--partition=none 2>&1 || true) | grep 'invalid partition'
[ ! -e refused ]
submit --runs 2 --sbatch=--array=%2 | grep 'Submitted 3 of 3'
await '[ "$(squeue --noheader --states=running --format=%N | sort | xargs)" = "one two" ]'
squeue --noheader --states=running --format=%l | grep -x 10:00
# More runs extend the study while its shards run.
submit --runs 3 | grep 'Submitted [123] of 3'
submit --runs 3 | grep 'Nothing to submit'
await "$idle"
[ "$(find "$out/runs" -name '*.json' | wc -l)" = 12 ]

# With two nodes the third shard has to wait, and is cancelled.
submit --runs 6 | grep 'Submitted 3 of 3'
squeue --noheader --array --format=%i | grep '_3$' | xargs scancel
await "$idle"
grep 'runs are missing' "$(ls -v "$out"/slurm/report-*.log | tail -n 1)"
submit --runs 6 | grep 'Submitted 1 of 3'
await "$idle"

"${study[@]}" --runs 6 --out local
diff --recursive local/tables "$out/tables"
cmp local/targets.csv "$out/targets.csv"
echo "Same tables"
