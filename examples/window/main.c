/* Flies a scene's tour in a window of this program's own. */
#include <GLFW/glfw3.h>
#include <diorama/renderer.h>

#include <stdio.h>

int main(int argc, char** argv) {
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow* window = glfwCreateWindow(640, 360, "My program", NULL, NULL);
    if (window == NULL) return fputs("there is no window with OpenGL 4.5\n", stderr), 1;
    glfwMakeContextCurrent(window);

    const dio_renderer_options options = {.size = sizeof options,
                                          .scene = argc > 1 ? argv[1] : "waves",
                                          .get_proc_address = glfwGetProcAddress};
    dio_renderer* renderer = NULL;
    dio_result result = dio_renderer_open(&options, &renderer);
    if (result == DIO_RESULT_OK) result = dio_renderer_set(renderer, "quality", "'low'");

    glfwSetTime(0);
    for (int width = 0, height = 0; result == DIO_RESULT_OK && !glfwWindowShouldClose(window);) {
        glfwPollEvents();
        glfwGetFramebufferSize(window, &width, &height);
        if (width > 0 && height > 0) result = dio_renderer_resize(renderer, width, height);
        if (result == DIO_RESULT_OK) result = dio_renderer_draw(renderer, glfwGetTime(), 0);
        /* Draw your own things over it here. */
        glfwSwapBuffers(window);
    }

    if (result != DIO_RESULT_OK) fprintf(stderr, "%s\n", dio_renderer_error());
    dio_renderer_close(renderer);
    glfwTerminate();
    return result;
}
