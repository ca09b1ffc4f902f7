# What the shell launchers share. They set $home, and $launcher to this folder. saddlepath.cmd repeats its choices.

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

# Sets $compilers to the file of options that suits how long the command will run. A wrong guess changes no result.
choose_options() {
  case ${1:-} in
    run | up) compilers=long ;;
    estimate | foresight) compilers=kernels ;;
    compare) if [ -f "${2:-}" ] && [ -r "$2" ] && ! is_plain_study "$2"; then compilers=kernels; else compilers=brief; fi ;;
    *) compilers=brief ;;
  esac
  case " $* " in *" --remote "*) compilers=brief ;; esac
  case ${SADDLEPATH_JAVA_OPTS:-} in *TieredStopAtLevel*) compilers=long ;; esac
}

# Runs Java with these arguments.
start() {
  terminal=false
  [ -t 1 ] && terminal=true
  directives= pages=
  if [ $compilers = kernels ]; then
    directives=-XX:CompilerDirectivesFile=$launcher/kernels.json
    { read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || true
    case $pages in *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;; *) pages= ;; esac
  fi
  # shellcheck disable=SC2086
  exec "$java" "@$launcher/common.options" "@$launcher/$compilers.options" ${directives:+"$directives"} $pages \
    -Dsaddlepath.home="$home" -Dsaddlepath.terminal=$terminal ${SADDLEPATH_JAVA_OPTS:-} "$@"
}
