#!/bin/sh
# Runs Orrery's command line on the app's own runtime. It is reached through links, and macOS has readlink -f since 12.3.
here=$(dirname "$(readlink -f "$0")")
if [ -x "$here/orrery-app" ]; then
  runtime=$here/orrery-app archive=$here/resources/app.asar
else
  runtime=$here/../MacOS/Orrery archive=$here/app.asar
fi
ELECTRON_RUN_AS_NODE=1 exec "$runtime" "$archive/out/main/cli.cjs" "$@"
