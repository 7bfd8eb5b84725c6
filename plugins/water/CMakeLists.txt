bundled_plugin(water)
