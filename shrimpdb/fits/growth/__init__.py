"""Growth curves, the tests between them, and the methods that feed them."""
