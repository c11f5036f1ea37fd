# shellcheck shell=bash disable=SC2034
# Starts a check: $root is the checkout, $anchovy the tables that the first argument names, and the
# working folder is a new one outside the checkout, with a space in its name.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
anchovy=$(cd "${1:?give the folder of the anchovy tables}" && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
mkdir "$scratch/my surveys"
cd "$scratch/my surveys"

fail() {
  echo "${0##*/}: $1" >&2
  exit 1
}

# expect_series COMMAND...: given the anchovy tables, it prints a header and their 59 surveys.
expect_series() {
  "$@" >series.csv 2>messages.txt || { cat series.csv messages.txt >&2; fail "$* failed"; }
  # Debian's Maven prints a colour reset first, even in batch mode.
  [[ $(head -n 1 series.csv) == *year,season,* ]] || fail "$* printed no header: $(head -n 1 series.csv)"
  local rows
  rows=$(grep -cE '^[0-9]{4},(winter|spring),' series.csv) || true
  ((rows == 59 && $(grep -c , series.csv) == 60)) || fail "$* printed $rows surveys, or other rows; 59 were expected"
}
