# shellcheck shell=bash
# What every lab shares. A lab runs in network, mount and process namespaces of its own, so that it touches nothing
# else and leaves nothing running. Its files stay in the folder given as its argument, or else in a new one.
set -euo pipefail
export PATH=$PATH:/usr/sbin:/sbin
epc=${EPC:-$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../epc}

if [ -z "${LAB_FOLDER:-}" ]; then
  "$epc" --help > /dev/null
  LAB_FOLDER=$(readlink -m "${1:-$(mktemp -d -t pecan-lab.XXXXXX)}")
  export LAB_FOLDER
  namespaces=(--net --mount-proc --pid --kill-child)
  [ "$(id -u)" = 0 ] || namespaces+=(--map-root-user)
  exec unshare "${namespaces[@]}" "$0"
fi

mkdir -p "$LAB_FOLDER"
cd "$LAB_FOLDER"
echo "The lab's files, logs and captures are in $LAB_FOLDER"
export EPC_STATE=$LAB_FOLDER/state
mount -t tmpfs lab /run
ip link set lo up
# shellcheck disable=SC2034 # The labs use it.
realm=epc.mnc001.mcc001.3gppnetwork.org

# Runs epc on the lab's configuration.
epc() {
  "$epc" --config epc.yaml "$@"
}

fail() {
  echo "FAIL: $*" >&2
  exit 1
}

# await WHAT COMMAND...: returns once the command succeeds.
await() {
  local what=$1 patience=${LAB_PATIENCE:-30} start=$SECONDS
  shift
  until "$@" > /dev/null 2>&1; do
    [ $((SECONDS - start)) -lt "$patience" ] || fail "waited $patience s for $what"
    sleep 0.1
  done
}

# expect WHAT PATTERN COMMAND...: shows the command's output, which must have a line that matches.
expect() {
  local what=$1 pattern=$2 output
  shift 2
  output=$("$@") || fail "$what: $output"
  printf '\n%s:\n%s\n' "$what" "$output"
  grep -qE -- "$pattern" <<< "$output" || fail "no line matches $pattern"
}

# fields FILTER FIELD...: those fields of the packets in lab.pcapng that the filter takes.
fields() {
  local filter=$1 field arguments=()
  shift
  for field; do arguments+=(-e "$field"); done
  tshark -r lab.pcapng -N n -Y "$filter" -T fields "${arguments[@]}" 2> /dev/null
}

# Stops the core, and has Wireshark look for faults in its capture.
finish() {
  epc down
  [ -z "$(fields '_ws.malformed || _ws.expert.severity >= error' frame.number)" ] || fail "tshark finds faults in lab.pcapng"
}

# "epc ue" keeps the UE's DNS servers under /etc, and this keeps them in the lab.
private_etc() {
  mkdir -p etc/upper etc/work
  mount -t overlay lab -o lowerdir=/etc,upperdir=etc/upper,workdir=etc/work /etc 2> /dev/null || true
}

# metric ADDRESS NAME: a figure from a node's admin port.
metric() {
  curl -sf --noproxy '*' "http://$1:9636/metrics" | awk -v name="pecan_$2" '$1 == name {print int($2)}'
}

# has_peers ADDRESS COUNT
has_peers() {
  [ "$(metric "$1" diameter_peers)" = "$2" ]
}

# freediameter NAME ADDRESS < MORE_CONFIGURATION: starts a relay agent called NAME.example.org, and leaves its process
# id in $!. It insists on a certificate, and will not listen on a 127 address.
freediameter() {
  [ -e "certificates/$1.pem" ] || epc ca certificates --set "diameter.peers.$1.host=$1.example.org" > /dev/null
  ip address add "$2/32" dev lo
  {
    cat << END
Identity = "$1.example.org";
Realm = "example.org";
ListenOn = "$2";
No_SCTP;
No_IPv6;
SecPort = 5868;
TcTimer = 1;
TLS_Cred = "certificates/$1.pem", "certificates/$1.key";
TLS_CA = "certificates/ca.pem";
END
    cat
  } > "$1.conf"
  freeDiameterd --config "$1.conf" > "$1.log" 2>&1 &
  await "freeDiameter to start; see $1.log" grep -q 'daemon initialized' "$1.log"
}
