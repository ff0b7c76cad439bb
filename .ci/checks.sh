# What the checks of installed copies share.

trap 'echo "This failed: $BASH_COMMAND" >&2' ERR

# Prints the address that a log comes to hold.
await_address() {
  for _ in $(seq 300); do grep -Eom1 'http://localhost:[0-9]+' "$1" | head -1 | grep . && return; sleep 0.2; done
  cat "$1" >&2
  return 1
}

# Runs a command, and fails unless its output holds the text.
expect() {
  local output
  output=$("${@:2}")
  grep -q -- "$1" <<<"$output" || { echo "No '$1' from ${*:2}: $output" >&2; return 1; }
}

# The last of these needs a worker thread, and the holiday library that is loaded on demand.
check_commands() {
  expect Perseverance "$@" now
  expect Houston "$@" meet Houston Berlin mars --minutes 60
  expect Thanksgiving "$@" planet-time --tz America/Chicago --holidays US --date 2026-11-26T18:00Z --json
  expect Christmas "$@" meeting-heat-map --locations London --from 2060-12-24 --days 5 --json
}

# Starts the tray app, waits for its API and its window, and ends it. This needs a desktop.
check_tray() (
  log=$(mktemp)
  "$@" --port 0 >"$log" 2>&1 &
  trap 'kill $!; wait; rm "$log"' EXIT
  expect '"isDesktop":true' curl -fsS "$(await_address "$log")/api/app_status"
  timeout 30 xdotool search --sync --name Clocks >/dev/null
)
