#!/usr/bin/env bash
# Sourced after toolchain.sh: finds Chromium and Firefox for the browser tests, installing Debian's if they are missing.
# OSCULATE_CHROMIUM and OSCULATE_FIREFOX name other executables.

first_on_path() {
  local name
  for name in "$@"; do
    command -v "$name" && return
  done
  return 0
}

find_browsers() {
  OSCULATE_CHROMIUM=${OSCULATE_CHROMIUM:-$(first_on_path chromium chromium-browser google-chrome)}
  OSCULATE_FIREFOX=${OSCULATE_FIREFOX:-$(first_on_path firefox-esr firefox)}
  export OSCULATE_CHROMIUM OSCULATE_FIREFOX
  [[ -n $OSCULATE_CHROMIUM && -n $OSCULATE_FIREFOX ]]
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_browsers() {
  find_browsers && return
  command -v apt-get >/dev/null ||
    fail "The browser tests need Chromium and Firefox. Install them, or set OSCULATE_CHROMIUM and OSCULATE_FIREFOX."
  say "Installing Chromium and Firefox with apt-get (once: about a minute)"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    chromium firefox-esr fonts-dejavu-core >/dev/null
  find_browsers || fail "Chromium and Firefox are still not on PATH. Set OSCULATE_CHROMIUM and OSCULATE_FIREFOX."
}
