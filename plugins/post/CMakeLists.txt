bundled_plugin(post)
