bundled_plugin(grass)
