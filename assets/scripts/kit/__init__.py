"""Tools that the generators share: noise, pictures and modelling."""
