"""What can go wrong."""


class Error(RuntimeError):
    """The renderer, its driver or a plugin has failed."""


class SceneError(Error, ValueError):
    """A scene, a file or an argument is wrong. The message is the one of `diorama check`."""


class SceneWarning(UserWarning):
    """Something is doubtful, and was drawn as well as it could be."""
