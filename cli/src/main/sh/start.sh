# What both launchers share. They set $home, $jar and $archive, and source this file.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "error: $1" >&2
  exit 1
}

command -v "$java" >/dev/null 2>&1 || fail "Java 17 or later is needed, and java is neither on the PATH nor under JAVA_HOME"

# In the C locale Java 17 cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# Whether the study file $1 is short and asks for one solve of each scenario.
is_plain_study() {
  plain=false lines=0
  while read -r line || [ -n "$line" ]; do
    lines=$((lines + 1))
    [ $lines -le 100 ] || return 1
    case ${line%%#*} in
      *vary*:* | *optimize*:* | *announced*:* | *welfare*:*) return 1 ;;
      *model*:*) plain=true ;;
    esac
  done <"$1"
  $plain
}

# Whether the command will end before the optimising compiler pays for itself. A wrong guess changes no result.
is_brief() {
  case ${SADDLEPATH_JAVA_OPTS:-} in *TieredStopAtLevel*) return 1 ;; esac
  case " $* " in *" --remote "*) return 0 ;; esac
  case ${1:-} in
    run | estimate | foresight | up) return 1 ;;
    compare) [ -f "${2:-}" ] && [ -r "$2" ] && is_plain_study "$2" ;;
  esac
}

start() {
  # LAPACK's QZ step is too large for the JIT's default limit, and eight times slower if it is not compiled.
  options='-XX:+UseSerialGC -XX:-DontCompileHugeMethods -XX:-UsePerfData -Xlog:disable'
  # Moving the class archive to a random address costs more than the rest of the JVM's start.
  options="$options -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
  if is_brief "$@"; then
    options="$options -XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:C1MaxInlineSize=12 -XX:NewSize=32m"
    # The quick compiler is cheap, so loops need not be interpreted for long before it takes them.
    options="$options -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=50"
    options="$options -XX:Tier3CompileThreshold=1000 -XX:Tier3BackEdgeThreshold=2000"
    options="$options -Dsun.reflect.inflationThreshold=100000"
  fi
  pages=
  { read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || true
  case $pages in *'[madvise]'*) options="$options -XX:+UseTransparentHugePages" ;; esac
  terminal=false
  [ -t 1 ] && terminal=true
  [ -f "$archive" ] || archive=
  # shellcheck disable=SC2086
  exec "$java" $options ${archive:+"-XX:SharedArchiveFile=$archive"} -Dsaddlepath.home="$home" \
    -Dsaddlepath.terminal=$terminal ${SADDLEPATH_JAVA_OPTS:-} -jar "$jar" "$@"
}
