pack_folder=
remove_folder() { [ -z "$pack_folder" ] || rm -rf "$pack_folder"; }

# Sets pack_folder to a new private folder inside this one.
make_folder_in() {
	case $1 in
	/*) pack_folder=$(mktemp -d "$1/inkmenu-pack.XXXXXX" 2>/dev/null) ;;
	*) return 1 ;;
	esac
}

can_execute() {
	echo '#!/bin/sh' >"$pack_folder/probe" && chmod 700 "$pack_folder/probe" && "$pack_folder/probe" </dev/null
}

# Prefers a place that is neither full nor mounted noexec. Without one, `sh FILE` on the host's Node still works.
make_folder() {
	trap remove_folder EXIT
	for pack_signal in HUP INT QUIT TERM; do
		trap "remove_folder; trap - EXIT $pack_signal; kill -s $pack_signal $$; exit 1" "$pack_signal"
	done
	pack_writable=
	for pack_place in "${TMPDIR-}" /tmp /var/tmp "${HOME-}" "${XDG_RUNTIME_DIR-}" /dev/shm "$PWD"; do
		make_folder_in "$pack_place" || continue
		can_execute 2>/dev/null && return
		pack_writable=${pack_writable:-$pack_place}
		remove_folder
	done
	make_folder_in "$pack_writable" || fail "cannot make a folder to unpack into. Set TMPDIR to one that you can write to."
}

# Fails unless the Node that this script brought, in the folder node/, runs here.
check_node() {
	chmod 755 "$pack_folder/node/node"
	is_fit "$pack_folder/node/node" && return
	can_execute 2>/dev/null || fail "no temporary folder lets a program run. Set TMPDIR to one that is not mounted noexec."
	pack_said=$("$pack_folder/node/node" --version 2>&1 </dev/null | head -n 3)
	[ -z "$pack_said" ] || printf '%s\n' "$pack_said" >&2
	case $pack_said in
	*libatomic*) fail "$1 needs libatomic.so.1. Install the package libatomic1 (libatomic on Fedora and RHEL), and run this again. Nothing was changed." ;;
	esac
	lack_node "$1 does not run on this system ($(uname -sm))."
}
