bring_node() {
	has base64 && has gzip || lack_node "Unpacking the one in this script needs base64 and gzip."
	pack_node=$pack_folder/node
	mkdir "$pack_node" && carried_node | base64 -d | gzip -dc >"$pack_node/node" ||
		fail "cannot unpack Node.js into $pack_folder. If that disk is full, set TMPDIR."
	check_node "The one in this script"
}
