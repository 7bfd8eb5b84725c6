#!/usr/bin/python3
"""Writes the bundled models, textures and skies."""

import argparse
import importlib
import pkgutil
from collections.abc import Callable

import generators


def discover() -> dict[str, Callable[[], None]]:
    """Merges the `ASSETS` of every module in `generators`."""
    assets: dict[str, Callable[[], None]] = {}
    for module in pkgutil.iter_modules(generators.__path__, "generators."):
        for name, write in importlib.import_module(module.name).ASSETS.items():
            if name in assets:
                raise SystemExit(f'{module.name}: another generator writes "{name}"; rename one')
            assets[name] = write
    return assets


def main() -> None:
    assets = discover()
    parser = argparse.ArgumentParser(description=__doc__, epilog="assets: " + ", ".join(assets))
    parser.add_argument("names", nargs="*", metavar="NAME", help="what to write (default: all)")
    names = parser.parse_args().names or list(assets)
    for name in names:
        if name not in assets:
            parser.error(f'no asset is called "{name}"; choose from {", ".join(assets)}')
    for name in names:
        print(name, flush=True)
        assets[name]()


if __name__ == "__main__":
    main()
