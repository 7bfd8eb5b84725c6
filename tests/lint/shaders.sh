#!/usr/bin/env bash
# Usage: shaders.sh DIORAMA
# Has the host compose the shaders of a scene with everything in it, and gives each to Khronos's
# reference compiler, which forgives less than Mesa does.
set -euo pipefail

diorama=$1
here=$(dirname "$0")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Compiling takes one core, so several run at once.
running=()
compose() {
    if ((${#running[@]} >= $(nproc))); then
        wait "${running[0]}"
        running=("${running[@]:1}")
    fi
    "$diorama" render "$here/everything.toml" --size 160x90 \
        --dump-shaders "$scratch/composed" -o "$(mktemp -p "$scratch" XXXX.pfm)" "$@" &
    running+=($!)
}

compose --quality low --set water.shading=vertex --set camera.draw=points \
    --set skybox.enabled=false
compose --quality medium --set skybox.file=assets:skies/day --set camera.position=0,-2,120 \
    --set terrain.color_map=assets:textures/island_color.png --set terrain.size=512,512 \
    --set terrain.detail_map=assets:textures/detail.png
# In the meadow, as the first bolt strikes.
compose --quality ultra --time 0.12 --set camera.position=0,0,-50 --set camera.collide=true
compose --quality high --set post.temporal=false
compose --quality high --set bounce.enabled=true --set water.enabled=false --set mirror.enabled=false
compose --quality high --layer flow --time 1 --set skybox.color=#336699

compose --quality medium --with "$here/every_part.glsl" --with lens --with outline --with grade
compose --quality medium --background '#ffffff' --samples 1 --set camera.projection=panorama \
    --with outline --with catcher --layer "albedo=$scratch/albedo.pfm"
compose --quality low --set camera.projection=orthographic
# A gale, with a boat in it and a camera at the surface; and each type of cloud from among them.
compose --quality high --set water.fetch=1e5 --set weather.wind_speed=20 --set water.porthole=2 \
    --set terrain.sea_level=-60 --set camera.position=0,1,20 --set 'models.object[0].on=water' \
    --set skybox.cloud_type=storm --set skybox.cloud_base=-200 --set mirror.enabled=false \
    --set 'models.scatter[0].file=assets:models/pine.obj' --set 'models.scatter[0].per_hectare=300'
compose --quality low --set 'water.wave=[{amplitude=0.1, center=[0, 0]}]' \
    --set skybox.cloud_type=stratus --set mirror.enabled=false
# A real land, of 3 x 3 samples.
printf '\0\0\0\0\0\0\0\0\1\0\0\0\0\0\0\0\0\0' >"$scratch/N00E000.hgt"
compose --quality low --set "terrain.heightmap=$scratch/N00E000.hgt" --set terrain.cover=auto \
    --set terrain.contours=50 --set terrain.edge=plinth --set route.enabled=true \
    --set skybox.horizon=0.5 --set skybox.time_of_day=23 --set water.enabled=false

for job in "${running[@]}"; do wait "$job"; done

# It prints each file's name, and after it any errors.
if ! glslangValidator "$scratch"/composed/* >"$scratch/log"; then
    grep -B 1 -E '^(ERROR|WARNING)' "$scratch/log" >&2
    exit 1
fi

# A shader that the scene never uses would go unchecked.
status=0
for shader in "$here"/../../shaders/*/*.{vert,tesc,tese,frag,comp} "$here"/../../shaders/host/runner/*.{vert,frag,comp}; do
    name=$(basename "$shader")
    [[ $name != preview.frag && $name != probe.* ]] || continue # The panel's, and validate's.
    if ! compgen -G "$scratch/composed/$(basename "$(dirname "$shader")").${name%.*}.*.${name##*.}" >/dev/null; then
        echo "$shader is not used by $here/everything.toml" >&2
        status=1
    fi
done
exit $status
