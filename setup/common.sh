# shellcheck shell=bash
# What run, run-tests and .ci/run share. It prints on standard error and reads no input, so both
# streams stay the program's own.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")

fail() {
  echo "$(basename "$0"): $*" >&2
  exit 1
}

# list_packages GROUP...: the names in setup/packages-GROUP.txt.
list_packages() {
  local group
  for group in "$@"; do
    sed 's/#.*//' "$root/setup/packages-$group.txt"
  done | xargs
}

# install_missing PACKAGE...
install_missing() {
  local package installed missing=() as_root=()
  if ! command -v apt-get >/dev/null; then
    echo "This system has no apt-get; setup/packages-*.txt list what it must have." >&2
    return
  fi
  installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n')$'\n'
  for package in "$@"; do
    [[ $'\n'$installed == *$'\n'"installed $package"$'\n'* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null ||
      fail "packages are missing, and there is no sudo. As root, run:" \
        "apt-get update && apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2

  # One broken source fails the update, but seldom the installation.
  "${as_root[@]}" apt-get update -qq </dev/null >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes \
    --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" </dev/null >&2 ||
    fail "could not install ${missing[*]}"
}

# install_groups GROUP...
install_groups() {
  local packages
  read -ra packages <<<"$(list_packages "$@")"
  install_missing "${packages[@]}"
}

# configure FOLDER [CMAKE-OPTION...]
configure() {
  local folder=$root/$1
  shift
  mkdir -p "$folder"
  CMAKE_GENERATOR=Ninja flock "$folder" cmake -S "$root" -B "$folder" --log-level=WARNING "$@" \
    </dev/null >&2 || fail "could not configure $folder"
}

# build FOLDER TARGET. The lock lets two terminals start Septet at once.
build() {
  flock "$root/$1" cmake --build "$root/$1" --target "$2" --parallel "$(nproc)" </dev/null |
    sed --unbuffered '/^ninja: no work to do/d; /Re-checking globbed/d' >&2
  ((PIPESTATUS[0] == 0)) || fail "the build failed"
}
