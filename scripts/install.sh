#!/usr/bin/env bash
# Usage: install.sh GROUP...
# Installs what those groups of packages.txt lack, or stops with a list of it.
set -euo pipefail

say() { printf '%s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null; }

manager=none
for candidate in pacman dnf apt-get; do
    ! has $candidate || manager=$candidate
done

is_installed() {
    case $manager in
    apt-get) [[ $(dpkg-query -W -f ' ${db:Status-Status}' "$1" 2>/dev/null) == *' installed'* ]] ;;
    dnf) rpm --quiet --query --whatprovides "$1" ;;
    pacman) pacman --deptest "$1" >/dev/null ;;
    esac
}

is_offered() {
    case $manager in
    apt-get) [[ $(LC_ALL=C apt-cache policy "$1") =~ Candidate:\ [0-9] ]] ;;
    dnf) [[ -n $(dnf --quiet repoquery --whatprovides "$1") ]] ;;
    pacman) pacman --sync --print "$1" &>/dev/null ;;
    esac
}

# Whether a sign of packages.txt shows. Without a compiler, headers are looked for where they
# usually are.
shows() {
    case $1 in
    '<'*) [[ -e /usr/include/${1:1:-1} ]] ||
        printf '#if !__has_include(%s)\n#error\n#endif\n' "$1" | "${CXX:-c++}" -E -xc++ - &>/dev/null ;;
    *.so) [[ $(PATH=$PATH:/sbin ldconfig -p 2>/dev/null) == *"$1"* ]] ;;
    py:*) /usr/bin/python3 -c "import ${1#py:}" 2>/dev/null ;;
    /*) [[ -e $1 ]] ;;
    *) has "$1" ;;
    esac
}

# The rows that are wanted and not installed, in three arrays.
groups=() signs=() packages=() is_worth_trying=
while read -r group sign apt dnf pacman; do
    [[ -n $group && " $* " == *" ${group%\?} "* ]] || continue
    case $manager in
    apt-get) package=$apt ;;
    dnf) package=$dnf ;;
    pacman) package=$pacman ;;
    *) package=- ;;
    esac
    if [[ $package == - ]]; then
        if [[ $group == *\? ]] || shows "$sign"; then continue; fi
        sign="$sign (on Debian: $apt)"
    elif is_installed "$package"; then
        continue
    fi
    # What can be done without is no reason to ask for root, unless it is on offer.
    if [[ $group != *\? ]] || is_offered "$package"; then is_worth_trying=1; fi
    groups+=("$group") signs+=("$sign") packages+=("$package")
done <"${BASH_SOURCE[0]%/*}/packages.txt"
[[ -n $is_worth_trying ]] || exit 0

as_root=()
((EUID == 0)) || as_root=(sudo)
obstacle=
if [[ $manager == none ]]; then
    obstacle="there is no apt, dnf or pacman"
elif ((EUID != 0)) && ! { has sudo && sudo true; }; then
    obstacle="installing needs root, and sudo is not there or does not allow it"
elif [[ $manager == apt-get ]]; then
    # One broken source fails the update, and the others may still have everything.
    "${as_root[@]}" apt-get update -qq >&2 || true
fi

wanted=() lacking=()
for index in "${!packages[@]}"; do
    package=${packages[index]} sign=${signs[index]}
    if [[ -z $obstacle && $package != - ]] && is_offered "$package"; then
        wanted+=("$package")
    elif [[ ${groups[index]} != *\? ]] && ! shows "${sign%% *}"; then
        [[ $package == - ]] || sign="$sign (the package $package)"
        lacking+=("$sign")
    fi
done
if ((${#lacking[@]} > 0)); then
    say "These are missing, and ./dev cannot install them: ${obstacle:-$manager does not offer them}."
    printf '  %s\n' "${lacking[@]}" >&2
    exit 1
fi
((${#wanted[@]} > 0)) || exit 0

say "Installing: ${wanted[*]}"
case $manager in
apt-get) install=(env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends) ;;
dnf) install=(dnf install -y) ;;
pacman) install=(pacman --sync --needed --noconfirm) ;;
esac
if ! "${as_root[@]}" "${install[@]}" "${wanted[@]}" >&2; then
    say "$manager failed, so these may be missing: ${wanted[*]}"
    exit 1
fi
