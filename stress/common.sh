# shellcheck shell=bash
# Sourced by the scripts here: builds when the source is newer than the last build, and sets $java to run that build.

cd "$(dirname "$(readlink -f "$0")")/.." || exit 2
# shellcheck source=.mvn/find-jdk.sh
. .mvn/find-jdk.sh

jar=$(compgen -G 'stress/target/pecan-stress-*.jar' || true)
if [ -z "$jar" ] || [ -n "$(find . \( -name target -o -name .git -o -name test \) -prune -o \
  -path '*/src/main/*' -type f -newer "$jar" -print -quit)" ]; then
  ./mvnw -B -q -Pbenchmarks -Dmaven.test.skip -Dmaven.jar.forceCreation package -pl stress -am
fi

# shellcheck disable=SC2034
java=("$JAVA_HOME/bin/java" --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -XX:+UseSerialGC
  -cp "$PWD/stress/target/*:$PWD/stress/target/lib/*")
