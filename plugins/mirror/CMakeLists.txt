bundled_plugin(mirror)
