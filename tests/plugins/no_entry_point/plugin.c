/* A library, but not a plugin. */
int something_else(void) {
    return 0;
}
