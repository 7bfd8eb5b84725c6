"""One module for each family of assets.

Each defines `ASSETS`, a dictionary from an asset's name to the function that writes it.
"""
