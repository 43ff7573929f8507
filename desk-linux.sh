#!/bin/sh
# Starts the desk on the folder Examsmith in your home folder. macOS runs this file too.
here=$(cd "$(dirname "$0")" && pwd)

# A double click gives no window in which to show progress, so open one.
if [ ! -t 1 ] && [ -n "$DISPLAY$WAYLAND_DISPLAY" ] && [ -z "$EXAMSMITH_WINDOW" ]; then
  export EXAMSMITH_WINDOW=1
  for window in "x-terminal-emulator -e" "ptyxis --" "gnome-terminal --" "konsole -e" "xterm -e"; do
    command -v "${window% *}" >/dev/null && exec $window "$here/desk-linux.sh" "$@"
  done
fi

stop() {
  echo "Press Enter to close. / Appuyez sur Entrée pour fermer."
  read -r _
  exit 1
}

for python in python3.13 python3.12 python3.11 python3.14 python3 python; do
  if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
    mkdir -p "$HOME/Examsmith"
    "$python" "$here/start.py" desk "$HOME/Examsmith" "$@" || [ $? = 130 ] || stop
    exit 0
  fi
done
echo "Examsmith needs Python 3.11 or later. Install it, then start this file again."
echo "Examsmith a besoin de Python 3.11 ou plus récent. Installez-le, puis relancez ce fichier."
echo "https://www.python.org/downloads/"
stop
