# Refuses a folder that is in use for something else, or that cannot be made.
case $1 in /*) folder=$1 ;; *) folder=./$1 ;; esac

if [ -d "$folder" ] && [ -n "$(ls -A "$folder")" ] && [ ! -f "$folder/lantern.conf" ]; then
	echo "This folder is in use. Pick a new or empty one."
	exit 1
fi
if [ -d "$folder" ] && [ ! -O "$folder" ]; then
	echo "This folder belongs to another user."
	exit 1
fi
while [ ! -e "$folder" ]; do folder=$(dirname "$folder"); done
[ -d "$folder" ] && [ -w "$folder" ] || { echo "You cannot write to $folder."; exit 1; }
