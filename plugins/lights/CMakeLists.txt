bundled_plugin(lights)
