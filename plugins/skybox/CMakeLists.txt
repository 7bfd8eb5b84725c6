bundled_plugin(skybox)
