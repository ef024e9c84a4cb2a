"""The Python nodes of the graph: read a table, call a fit, write a table."""
