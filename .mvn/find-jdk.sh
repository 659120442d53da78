# shellcheck shell=bash
# Sourced by epc and mvnw: exports JAVA_HOME as a JDK 25 or later, or ends the script with advice.

is_jdk_25() {
  local line
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  while read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then
      [ "${BASH_REMATCH[1]}" -ge 25 ]
      return
    fi
  done < "$1/release"
  return 1
}

find_jdk() {
  local candidate on_path
  if [ -n "${EPC_JAVA_HOME:-}" ]; then
    is_jdk_25 "$EPC_JAVA_HOME" && export JAVA_HOME=$EPC_JAVA_HOME && return
    echo "epc: EPC_JAVA_HOME is $EPC_JAVA_HOME, which is not a JDK 25 or later. Point it at one, or unset it." >&2
    exit 2
  fi
  on_path=$(command -v javac) && on_path=$(dirname "$(dirname "$(readlink -f "$on_path")")")
  for candidate in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /opt/java/* /opt/jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    is_jdk_25 "$candidate" && export JAVA_HOME=$candidate && return
  done
  echo "epc: Pecan needs JDK 25 or later and found none. Install one (for example Temurin 25), or set JAVA_HOME to it." >&2
  exit 2
}

find_jdk
