# Messages, and installing what belongs to the system.

say() { printf 'setup: %s\n' "$*"; }
fail() { say "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }
is_debian() { has apt-get && grep -qs '^ID=debian' /etc/os-release; }

# Runs a shell command as root, or prints it for the user to run and stops.
as_root() {
  if [[ -z "${JOSEPHUS_NO_SYSTEM_INSTALL:-}" ]]; then
    if [[ "$(id -u)" == 0 ]]; then
      sh -c "$1"
      return
    fi
    if has sudo && { sudo -n true 2>/dev/null || { [[ -t 0 ]] && sudo -v; }; }; then
      sudo sh -c "$1"
      return
    fi
  fi
  fail "this step needs root. Run the next line, then run make again.
  sudo sh -c '$1'"
}

apt_install() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "about to install the Debian packages: ${missing[*]}"
  as_root "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${missing[*]}"
}

# system_install WHAT DEBIAN_PACKAGES MACOS_COMMAND FEDORA_PACKAGES
system_install() {
  if is_debian; then
    # shellcheck disable=SC2086 # a list of packages
    apt_install $2
  elif [[ "$(uname)" == Darwin ]]; then
    fail "$1 is missing. Install it, then run make again:
  $3"
  elif has dnf; then
    fail "$1 is missing. Install it, then run make again:
  sudo dnf install $4"
  elif has apt-get; then
    fail "$1 is missing. Install it, then run make again:
  sudo apt-get install $2"
  else
    fail "$1 is missing. Install it with your package manager (on Debian: $2), then run make again."
  fi
}
