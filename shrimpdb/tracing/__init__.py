"""Where a result comes from, and why it moved: `explain` and `diff`."""
