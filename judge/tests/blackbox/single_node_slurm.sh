#!/usr/bin/env bash
# single_node_slurm.sh FOLDER: runs a one-node Slurm until its standard input closes.
# It must be the first process of its own PID, network, mount and UTS namespaces, so that it has only
# loopback, sees none of the machine's cgroups, and leaves nothing behind.
set -euo pipefail
folder=$1
(($$ == 1)) || { echo "run this under unshare" >&2 && exit 1; }

ip link set lo up
# The resolver gives no IPv4 address at all while 127.0.0.1 is the only one.
ip address add 127.0.0.2/8 dev lo
hostname localhost
mount -t tmpfs none /sys/fs/cgroup

mkdir "$folder/state" "$folder/spool"
echo "CgroupPlugin=cgroup/v1" >"$folder/cgroup.conf"
cat >"$folder/slurm.conf" <<CONFIGURATION
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$folder/munge.socket,cred_expire=5
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
MailProg=/bin/true
MessageTimeout=60
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
CONFIGURATION

(umask 077 && head -c 128 /dev/urandom >"$folder/munge.key")
munged --force --key-file="$folder/munge.key" --socket="$folder/munge.socket" --pid-file="$folder/munge.pid" \
    --log-file="$folder/munge.log" --seed-file="$folder/munge.seed" >&2
slurmctld -D >"$folder/slurmctld.log" 2>&1 &
slurmd -D -N localhost >"$folder/slurmd.log" 2>&1 &
echo started
read -r || true
