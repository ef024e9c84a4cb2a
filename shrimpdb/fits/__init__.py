"""Pure numerics: arrays in, frozen dataclasses out."""
