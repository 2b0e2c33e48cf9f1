# The answers arrive as RM_ variables. A line "42% text" moves the gauge.
# All is built in a draft folder first, so a step can be retried, and a failure leaves an older Lantern whole.
set -eu

case $RM_folder in /*) folder=$RM_folder ;; *) folder=$PWD/$RM_folder ;; esac
draft=$folder/.draft

# The pause is only there so that an audience can see the gauge move.
stage() { echo "$1"; sleep 0.3; }
wants() { printf '%s\n' "$RM_components" | grep -qx "$1"; }

case $1 in
copy)
	rm -rf "$draft"
	mkdir -p "$draft"
	cd "$draft"
	stage "20% Writing the settings"
	printf 'port=%s\n' "$RM_port" > lantern.conf
	(umask 077 && printf %s "$RM_password" > password)
	if wants server; then
		stage "50% Copying the server"
		cp "$INKMENU_DIR/lantern.mjs" .
	fi
	if wants notes && [ ! -e "$folder/notes.txt" ]; then
		stage "70% Adding sample notes"
		printf '%s\n' 'Buy lamp oil.' 'Trim the wick.' > notes.txt
	fi
	if wants theme; then
		stage "85% Applying the $RM_theme theme"
		case $RM_theme in
			night) echo 'body { background: #123; color: #eed }' ;;
			*) echo 'body { background: #fed; color: #321 }' ;;
		esac > theme.css
	fi
	;;
test)
	stage "Checking the files"
	if [ -n "${RM_fail:-}" ] && [ ! -e "$draft/.failed" ]; then
		touch "$draft/.failed"
		echo "The lamp did not light, as you asked. It will on a second try."
		exit 7
	fi
	if wants server; then node --check "$draft/lantern.mjs"; fi
	;;
finish)
	stage "Moving the files"
	mv "$draft"/* "$folder"
	rm -rf "$draft"
	;;
undo)
	rm -rf "$draft"
	rmdir "$folder" 2> /dev/null || true
	;;
esac
