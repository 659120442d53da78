#!/usr/bin/env bash
# Runs Maven on JDK 25: the mvn on the PATH, or else a checked copy from Apache's archive.
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=.mvn/find-jdk.sh
. "$root/.mvn/find-jdk.sh"

# Java takes the home folder from the account, and one such as "nobody" has none to keep Maven's libraries in.
if [ -w "${HOME:-}" ] && [ ! -w "$(getent passwd "$UID" 2> /dev/null | cut -d: -f6)" ]; then
  export MAVEN_OPTS="-Duser.home=$HOME ${MAVEN_OPTS:-}"
fi

command -v mvn > /dev/null && exec mvn "$@"

version=3.9.9
sha512=a555254d6b53d267965a3404ecb14e53c3827c09c3b94b5678835887ab404556bfaf78dcfe03ba76fa2508649dca8531c74bca4d5846513522404d48e8c4ac8b
cache=${XDG_CACHE_HOME:-$HOME/.cache}/pecan
maven=$cache/apache-maven-$version
if [ ! -x "$maven/bin/mvn" ]; then
  echo "Fetching Maven $version into $cache" >&2
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  url=https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz
  if ! { curl -fsSL -o "$download/maven.tar.gz" "$url" || wget -qO "$download/maven.tar.gz" "$url"; } 2> /dev/null; then
    echo "mvnw: could not fetch $url. Install Maven 3.8 or later, and try again." >&2
    exit 2
  fi
  read -r found _ < <(sha512sum "$download/maven.tar.gz" 2> /dev/null || shasum -a 512 "$download/maven.tar.gz")
  if [ "$found" != "$sha512" ]; then
    echo "mvnw: the download of Maven $version has the wrong checksum, and was discarded." >&2
    exit 2
  fi
  tar -xzf "$download/maven.tar.gz" -C "$download"
  mv "$download/apache-maven-$version" "$maven"
  rm -rf "$download"
fi
exec "$maven/bin/mvn" "$@"
