"""The report's files on disk, and the record that spares making the same ones again."""

import hashlib
import json
from pathlib import Path
from typing import Any

from shrimpdb import __version__
from shrimpdb.errors import UsageError
from shrimpdb.report.catalog import Catalog
from shrimpdb.report.request import Request
from shrimpdb.report.sections import Templates
from shrimpdb.resources import REPORTS_DIR

RECORD = ".shrimpdb-report.json"
# Together these change whenever anything that the built-in queries read does.
STATE = {
    "meta.nodes": "fingerprint",
    "meta.files": "fingerprint",
    "meta.warnings": "source, message, n_rows",
    "meta.settings": "name, value, origin",
}


def fingerprint(catalog: Catalog, templates: Templates, request: Request) -> str | None:
    """What the report is made from. A lab's own query may read any table, so then it is None."""
    paths = list(templates.paths.values())
    has_own_query = any(p.suffix == ".sql" and not p.is_relative_to(REPORTS_DIR) for p in paths)
    if has_own_query or "meta.nodes" not in catalog.tables:
        return None
    digest = hashlib.sha256(repr((__version__, request)).encode())
    for table, columns in STATE.items():
        if table in catalog.tables:
            digest.update(
                repr(catalog.fetch(f"SELECT {columns} FROM {table} ORDER BY ALL")).encode()
            )
    paths += sorted(Path(__file__).parent.glob("*.py"))
    paths += [Path(request.logo)] if request.logo and Path(request.logo).is_file() else []
    for path in paths:
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self._record: dict[str, Any] = json.loads((path / RECORD).read_text(encoding="utf-8"))
        except (OSError, ValueError):
            self._record = {}

    def holds(self, name: str, **facts: Any) -> bool:
        """Whether this file is as it was written, and was written with these facts."""
        entry, path = self._record.get(name, {}), self.path / name
        return (
            all(entry.get(fact) == value for fact, value in facts.items())
            and path.is_file()
            and entry.get("sha256") == hashlib.sha256(path.read_bytes()).hexdigest()
        )

    def internal_files(self) -> list[str]:
        return [name for name in self._record if self.holds(name, internal=True)]

    def write(self, files: dict[str, bytes], **facts: Any) -> None:
        for name, content in files.items():
            self._replace(name, content)
            self._record[name] = facts | {"sha256": hashlib.sha256(content).hexdigest()}
        self._replace(RECORD, json.dumps(self._record, indent=1, sort_keys=True).encode())

    def _replace(self, name: str, content: bytes) -> None:
        draft = self.path / f".{name}.part"
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(content)
            draft.replace(self.path / name)
        except OSError as error:
            if draft.is_file():
                draft.unlink()
            raise UsageError(
                f"cannot write {self.path / name}: {error.strerror}. Close any program that has it"
                " open, or name another folder with --out."
            ) from error
