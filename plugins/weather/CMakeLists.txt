bundled_plugin(weather)
