bundled_plugin(bounce)
