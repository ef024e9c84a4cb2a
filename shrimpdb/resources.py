"""Where the SQL and the report templates are, in a checkout and in an installed wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data" / "sql").is_dir() else _PACKAGE.parent

SQL_DIR = _ROOT / "sql"
REPORTS_DIR = _ROOT / "reports"
