# By itself, zsh splits no variable into words, and runs an EXIT trap at the end of the function that set it.
if [ -n "${ZSH_VERSION-}" ]; then emulate sh; fi

# Every variable starts with pack_, so that none of the user's own is changed for the installer's commands.
# The program is named after this file. In a pipe it has no file, and keeps the menufile's name.
if [ -f "$0" ] && head -n 5 -- "$0" 2>/dev/null | grep -q "$pack_id" 2>/dev/null; then pack_name=${0##*/}; fi

say() { printf '%s: %s\n' "$pack_name" "$*" >&2; }
fail() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }
node_version() { "$1" --version 2>/dev/null </dev/null; }

is_fit() {
	case $(node_version "$1") in
	v[2-9][0-9].* | v[1-9][0-9][0-9].*) return 0 ;;
	*) return 1 ;;
	esac
}

# Ends the script for want of a Node. The argument says why it cannot bring its own.
lack_node() {
	pack_found=$(node_version node)
	say "this needs Node.js 20 or later, and this machine has ${pack_found:-none}.${1:+ $1}"
	fail "Install Node.js 20 or later (https://nodejs.org/en/download), and run this again. Nothing was changed."
}
