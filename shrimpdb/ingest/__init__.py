"""Files to typed rows in the schema `input`."""

from shrimpdb.ingest.catalog import create_input_tables
from shrimpdb.ingest.declarations import input_tables
from shrimpdb.ingest.describe import inputs_markdown, write_templates
from shrimpdb.ingest.loader import load_files, load_folder, unload_files

__all__ = [
    "create_input_tables",
    "input_tables",
    "inputs_markdown",
    "load_files",
    "load_folder",
    "unload_files",
    "write_templates",
]
