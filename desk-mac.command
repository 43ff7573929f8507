#!/bin/sh
# A double click starts the desk. Python from python.org or Homebrew may not be on the path yet.
PATH="/Library/Frameworks/Python.framework/Versions/Current/bin:/opt/homebrew/bin:/usr/local/bin:$PATH"
exec sh "$(dirname "$0")/desk-linux.sh" "$@"
