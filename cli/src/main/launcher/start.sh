# What the shell launchers share. They set $home, and $launcher to this folder. saddlepath.cmd repeats its choices.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "error: $1" >&2
  exit 1
}

command -v "$java" >/dev/null 2>&1 || fail "Java 17 or later is needed, and java is neither on the PATH nor under JAVA_HOME"

# In the C locale Java 17 cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# Sets $options for the study file $1. It is brief if it is short and asks for one solve of each scenario.
choose_for_study() {
  options=kernels lines=0
  while read -r line || [ -n "$line" ]; do
    lines=$((lines + 1))
    [ $lines -le 100 ] || { options=kernels; break; }
    case ${line%%#*} in
      *announced*:*) options=paths; break ;;
      *vary*:* | *optimize*:* | *welfare*:*) options=kernels; break ;;
      *model*:*) options=brief ;;
    esac
  done <"$1"
}

# Sets $options to the file of options that suits the command's work. A wrong guess changes no result.
choose_options() {
  options=brief
  case ${1:-} in
    run | up) options=long ;;
    estimate) options=kernels ;;
    foresight) options=paths ;;
    compare) if [ -f "${2:-}" ] && [ -r "$2" ]; then choose_for_study "$2"; fi ;;
  esac
  case " $* " in *" --remote "*) options=brief ;; esac
  case ${SADDLEPATH_JAVA_OPTS:-} in *TieredStopAtLevel*) options=long ;; esac
}

# Runs Java with these arguments.
start() {
  terminal=false
  [ -t 1 ] && terminal=true
  paths= directives= pages=
  [ $options != paths ] || options=kernels paths=@$launcher/paths.options
  if [ $options = kernels ]; then
    directives=-XX:CompilerDirectivesFile=$launcher/kernels.json
    { read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || true
    case $pages in *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;; *) pages= ;; esac
  fi
  # shellcheck disable=SC2086
  exec "$java" "@$launcher/common.options" "@$launcher/$options.options" ${paths:+"$paths"} ${directives:+"$directives"} \
    $pages -Dsaddlepath.home="$home" -Dsaddlepath.terminal=$terminal ${SADDLEPATH_JAVA_OPTS:-} "$@"
}
