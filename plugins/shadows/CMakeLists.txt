bundled_plugin(shadows)
