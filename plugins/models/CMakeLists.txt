find_package(meshoptimizer REQUIRED)

bundled_plugin(models meshoptimizer::meshoptimizer tiny_obj_loader)
