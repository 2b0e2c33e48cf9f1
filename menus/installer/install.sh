# The answers arrive as RM_ variables. A line "42% text" moves the gauge.
set -eu

# The pause is only there so that an audience can see the gauge move.
stage() { echo "$1"; sleep 0.4; }
wants() { printf '%s\n' "$RM_components" | grep -qx "$1"; }

stage "5% Making the folder"
case $RM_folder in /*) folder=$RM_folder ;; *) folder=./$RM_folder ;; esac
mkdir -p "$folder"
cd "$folder"

stage "25% Writing the settings"
printf 'port=%s\n' "$RM_port" > lantern.conf
(umask 077 && printf %s "$RM_password" > password)

if wants server; then
	stage "50% Copying the server"
	cp "$INKMENU_DIR/lantern.mjs" .
fi
if wants notes; then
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

cat > README.txt <<END
Start Lantern in this folder with: node lantern.mjs
Then open http://127.0.0.1:$RM_port and log in with any name and your password.
It shows the text in notes.txt.
END
stage "100% Done"
