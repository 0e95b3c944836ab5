# Starts Java for both launchers: ./tiltmap in a checkout, and bin/tiltmap in the distribution.
# shellcheck shell=sh

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

need() {
  command -v "$1" >/dev/null 2>&1 || { echo "Tiltmap needs $2, and did not find $1." >&2; exit 1; }
}

# Java takes the encoding of file names from the locale. It cannot open an accented one in plain C,
# to which it also falls back if any part of the locale is not installed.
case $(locale charmap 2>&1) in ANSI_X3.4-1968 | *locale* | '') export LC_ALL=C.UTF-8 ;; esac

# Usage: archive_classes HOME CLASS_PATH STEM
# A small plan lists the classes that a run loads, and later runs map them from STEM.jsa to start sooner.
# Java 17's one-step dynamic archive would leave some hot methods uncompiled for good.
archive_classes() {
  rm -rf "$3.jsa" "$3.run"
  {
    "$java" -XX:DumpLoadedClassList="$3.classes" -XX:+UseParallelGC -cp "$2" org.tiltmap.cli.Main plan \
      --dem "$1/sample-data/street-surface.tif" --set system.snow=none --set array.ground=level \
      --set plant.min_area=0.02 --set plant.min_width=5 --out "$3.run" &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$3.classes" -XX:SharedArchiveFile="$3.jsa" -cp "$2"
  } || rm -f "$3.jsa"
  rm -rf "$3.run"
  [ -f "$3.jsa" ]
}

# Usage: start HOME CLASS_PATH CLASS_ARCHIVE JAVA_FLAGS ARGUMENT...
start() {
  home=$1 class_path=$2 archive=$3 flags=$4
  shift 4
  case ${JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-} in *+Use*GC*) ;; *) flags="$flags -XX:+UseParallelGC" ;; esac
  [ "$(uname)" != Linux ] || flags="$flags -XX:+UseTransparentHugePages"
  # Less inlining halves the time that the compiler takes from a short run.
  flags="$flags -XX:InlineSmallCode=600 -XX:FreqInlineSize=100"
  # Code that is busy only while a run starts or ends is not worth the optimising compiler's time.
  flags="$flags -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=100"
  flags="$flags -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=400000"
  # SQLite and JavaFX load native code, of which Java 24 and later would warn.
  [ "${java_version:-17}" -lt 24 ] || flags="$flags --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
  set -f
  # shellcheck disable=SC2086 # The flags and JAVA_OPTS may each hold several options.
  exec "$java" ${archive:+"-XX:SharedArchiveFile=$archive"} -Xlog:disable -Xshare:auto $flags \
    "-Dtiltmap.home=$home" ${JAVA_OPTS:-} -cp "$class_path" org.tiltmap.cli.Main "$@"
}

need "$java" "Java 17 or later"
# A JDK's release file saves starting Java twice. Where there is none, Java is asked.
release=$(dirname "$(readlink -f "$(command -v "$java")" 2>/dev/null || echo /)")/../release
java_version=$({ grep '^JAVA_VERSION=' "$release" 2>/dev/null || "$java" -version 2>&1 | grep ' version "'; } |
  sed -n '1s/[^"]*"\(1\.\)\{0,1\}\([0-9]*\).*/\2/p')
if [ "${java_version:-17}" -lt 17 ]; then
  echo "Tiltmap needs Java 17 or later, and $java is Java $java_version. Install a newer one, or set JAVA_HOME to it." >&2
  exit 1
fi
