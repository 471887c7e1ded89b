#!/bin/sh
# Installed on Windows as bin/clerk and bin/catala, for Git Bash.
home=$(dirname "$0")/..
ELECTRON_RUN_AS_NODE=1 exec "$home/Greffe.exe" "$home/resources/app/dist/$(basename "$0").js" "$@"
