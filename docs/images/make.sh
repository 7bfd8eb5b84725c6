#!/bin/sh
# Renders the manual's pictures into this folder. DIORAMA names another executable than the build's.
set -eu

cd "$(dirname "$0")"
diorama=${DIORAMA:-../../build/bin/diorama}

for scene in archipelago village waves island mirrors highlands; do
    "$diorama" render "$scene" -o "$scene.jpg" --size 1280x720 --quality high --samples 4
done
"$diorama" render storm -o storm.jpg --time 10 --size 1280x720 --quality high --samples 4
"$diorama" render village -o tour.gif --size 400x224 --quality medium --fps 10 --frames 0:49

# The cookbook's, each by its own command.
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
awk -v to="$scratch/" '/^`.*\.glsl`:$/ { gsub(/[`:]/, ""); file = to $0 }
    /^```$/ { copying = 0 } copying { print > file } /^```glsl$/ { copying = 1 }' ../cookbook.md
mkdir -p cookbook
set -f
sed -n 's/^diorama run \(.*\) --with \(.*\)\.glsl/\1 \2/p' ../cookbook.md | while read -r scene name rest; do
    # shellcheck disable=SC2086
    "$diorama" render "$scene" --with "$scratch/$name.glsl" $rest --size 640x360 --quality medium \
        --fps 10 --frames 30 -o "$scratch/%d.jpg"
    mv "$scratch/30.jpg" "cookbook/$name.jpg"
done
