# Sets pack_platform to Node's name for this system, and pack_sum to the checksum of its release.
find_platform() {
	case $(uname -s) in
	Linux) pack_system=linux ;;
	Darwin) pack_system=darwin ;;
	*) lack_node "It can be fetched for Linux and macOS, but not for $(uname -s)." ;;
	esac
	if [ $pack_system = linux ] && is_musl; then
		lack_node "The official one does not run on musl. On Alpine, use: apk add nodejs"
	fi
	case $(uname -m) in
	x86_64 | amd64) pack_processor=x64 ;;
	aarch64 | arm64) pack_processor=arm64 ;;
	armv8l) pack_processor=armv7l ;;
	*) pack_processor=$(uname -m) ;;
	esac
	# A Raspberry Pi may run 32-bit programs on a 64-bit kernel.
	if [ "$pack_processor $(getconf LONG_BIT 2>/dev/null)" = "arm64 32" ]; then pack_processor=armv7l; fi
	pack_platform=$pack_system-$pack_processor
	pack_sum=
	for pack_pin in $pack_pins; do
		if [ "${pack_pin%=*}" = "$pack_platform" ]; then pack_sum=${pack_pin#*=}; fi
	done
	[ -n "$pack_sum" ] || lack_node "Node.js $pack_release has no release for this processor ($(uname -sm))."
}

is_musl() {
	if has ldd; then ldd --version 2>&1 </dev/null | grep -qi musl; else ls /lib/ld-musl-* >/dev/null 2>&1; fi
}

# curl ignores HTTP_PROXY, and wget all the names in capitals and all_proxy. The subshell keeps the change from the installer.
download_once() (
	pack_proxy=${all_proxy:-${ALL_PROXY-}}
	case $pack_proxy in socks*) has curl || pack_proxy= ;; esac
	export http_proxy="${http_proxy:-${HTTP_PROXY:-$pack_proxy}}" https_proxy="${https_proxy:-${HTTPS_PROXY:-$pack_proxy}}"
	export no_proxy="${no_proxy:-${NO_PROXY-}}"
	if has curl; then
		curl -fsSL --connect-timeout 30 --speed-time 60 -o "$2" "$1"
	elif wget --version >/dev/null 2>&1; then
		wget -q -t 1 -T 60 -O "$2" "$1"
	else
		# BusyBox's wget has no --version, and Debian's build of it crashes on -T.
		wget -q -O "$2" "$1"
	fi
)

download() {
	for pack_pause in 1 2 3; do
		download_once "$@" && return
		say "the download failed. Trying again."
		if has sleep; then sleep $pack_pause; fi
	done
	download_once "$@"
}

checksum() {
	if has sha256sum; then sha256sum; elif has shasum; then shasum -a 256; else openssl dgst -sha256 -r; fi
}

fetch_node() {
	has curl || has wget || lack_node "Fetching it needs curl or wget."
	has sha256sum || has shasum || has openssl || lack_node "Checking a download needs sha256sum, shasum or openssl."
	has tar && has gzip || lack_node "Unpacking a download needs tar and gzip."
	pack_stem=node-$pack_release-$pack_platform
	pack_mirror=${NODEJS_ORG_MIRROR:-$pack_mirror}
	pack_address=${pack_mirror%/}/$pack_release/$pack_stem.tar.gz
	pack_shown=$(printf '%s\n' "$pack_address" | sed 's|//[^/]*@|//|')
	pack_archive=$pack_folder/node.tar.gz
	say "this needs Node.js 20 or later. Fetching $pack_shown"
	download "$pack_address" "$pack_archive" </dev/null ||
		fail "cannot download $pack_shown. Check the network and the proxy variables, or set NODEJS_ORG_MIRROR. Nothing was changed."
	pack_got=$(checksum <"$pack_archive")
	[ "${pack_got%% *}" = "$pack_sum" ] ||
		fail "the download has a wrong checksum: ${pack_got%% *}, not $pack_sum. Nothing was run or kept."
	pack_node=$pack_folder/node
	mkdir "$pack_node" && tar -xzOf "$pack_archive" "$pack_stem/bin/node" >"$pack_node/node" ||
		fail "cannot unpack Node.js into $pack_folder. If that disk is full, set TMPDIR."
	rm -f "$pack_archive"
	check_node "The official $pack_release"
}

# Under sudo, HOME may be another user's. Nothing is run from there, and nothing is left there.
is_ours() {
	if [ -e "$1" ]; then [ -O "$1" ]; else is_ours "$(dirname "$1")"; fi
}

# The last step is a rename, so a second script never sees half a file.
keep_node() {
	(umask 077 && mkdir -p "$pack_kept") && cp "$pack_node/node" "$pack_kept/draft.$$" &&
		is_fit "$pack_kept/draft.$$" && mv -f "$pack_kept/draft.$$" "$pack_kept/node" && return
	rm -f "$pack_kept/draft.$$"
	rmdir "$pack_kept"
	return 1
}

bring_node() {
	find_platform
	case ${XDG_CACHE_HOME-}:${HOME-} in
	/*) pack_cache=$XDG_CACHE_HOME ;;
	*:/*) pack_cache=$HOME/.cache ;;
	*) pack_cache=$pack_folder ;;
	esac
	pack_kept=$pack_cache/inkmenu/node/$pack_release-$pack_platform-$(printf %.12s "$pack_sum")
	if ! is_ours "$pack_kept/node"; then
		fetch_node
	elif is_fit "$pack_kept/node"; then
		pack_node=$pack_kept
	else
		fetch_node
		if keep_node 2>/dev/null; then
			rm -rf "$pack_node"
			pack_node=$pack_kept
			say "Node.js is kept in $pack_kept"
		fi
	fi
}
