make_folder
if ! is_fit node; then
	bring_node
	PATH=$pack_node:$PATH
	export PATH
	hash -r
fi
rm -f "$pack_folder/probe"
archive | node -e "$pack_unpack" "$pack_folder" "$pack_name" || exit 1

# A shell that reads this script from stdin has the option s.
case $- in *s*) pack_source=stdin ;; *) pack_source=file ;; esac

# From here on the process is the installer, with its signals and its exit status. It removes the folder.
exec node "$pack_folder/$pack_launcher" --packed "$pack_name" "$pack_source" "$@"
