# Shared by the benchmarks: times whole commands, from the JVM's start to its exit.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
runs=${RUNS:-5}
missed=0
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$root/hepgrid" --version >/dev/null || exit 1 # Builds, if need be, before the clock starts.

# timed HEAP ARGUMENT...: sets median_ms, least_ms and most_ms. A failed run ends the benchmark.
timed() {
  local heap=$1 times=() start run
  shift
  for ((run = 0; run < runs; run++)); do
    start=$(date +%s%N)
    HEPGRID_OPTS="-Xmx$heap" "$root/hepgrid" "$@" >"$scratch/stdout" 2>"$scratch/stderr" ||
      { cat "$scratch/stderr" >&2; exit 1; }
    times+=($((($(date +%s%N) - start) / 1000000)))
  done
  mapfile -t times < <(printf '%s\n' "${times[@]}" | sort -n)
  median_ms=${times[runs / 2]} least_ms=${times[0]} most_ms=${times[runs - 1]}
}

# within LIMIT_MS HEAP LABEL ARGUMENT...: prints the median against its limit.
within() {
  local limit_ms=$1 heap=$2 label=$3 verdict=met
  shift 3
  timed "$heap" "$@"
  ((median_ms <= limit_ms)) || { verdict=MISSED; missed=1; }
  printf '%-34s %6d ms (%d to %d, %d runs) in a %s heap; limit %d ms: %s\n' \
    "$label" "$median_ms" "$least_ms" "$most_ms" "$runs" "$heap" "$limit_ms" "$verdict"
}
