#!/bin/sh
# Renders the README's pictures into this folder. DIORAMA names another executable than the build's.
set -eu

cd "$(dirname "$0")"
diorama=${DIORAMA:-../../build/bin/diorama}

for scene in archipelago village waves island mirrors; do
    "$diorama" render "$scene" -o "$scene.jpg" --size 1280x720 --quality high --samples 4
done
"$diorama" render village -o tour.gif --size 400x224 --quality medium --fps 10 --frames 0:49
