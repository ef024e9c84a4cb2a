"""From cells to typed rows, for a file that is untidy or wrong.

One pass finds the untidy columns, one the file's date order and decimal mark, and one inserts the
good rows. If any rows are left, a last pass gives each bad cell its reason.
"""

from contextlib import suppress
from dataclasses import replace

from shrimpdb.ingest import cells, dates, numbers
from shrimpdb.ingest.casting import Layer, Transfer, in_declared_unit, stack, value_rules
from shrimpdb.ingest.declarations import Column
from shrimpdb.ingest.headers import Feed
from shrimpdb.ingest.known import known_values, with_commas
from shrimpdb.ingest.limits import FileRefused
from shrimpdb.ingest.mappings import DATE_ORDERS, DECIMAL_MARKS
from shrimpdb.ingest.problems import Problems
from shrimpdb.store.quoting import literal

ANY_LABEL = Column("", "label", "")
UNREADABLE = {
    "integer": "is not a number",
    "number": "is not a number",
    "date": "is not a date",
    "local_time": "is not a date and time",
    "utc_time": "is not a date and time",
}


class CarefulReader:
    def __init__(self, transfer: Transfer, problems: Problems) -> None:
        n_read, self.known = known_values(transfer)
        source = transfer.source
        if source.reread and n_read != source.n_rows:
            transfer.source = replace(source.reread(), part=source.part)
            _, self.known = known_values(transfer)
        self.transfer, self.problems = transfer, problems
        self.source, self.options, self.feeds = transfer.source, transfer.options, transfer.feeds
        written = {name: feed.column for name, feed in self.feeds.items() if name not in self.known}
        self.amounts = [name for name, column in written.items() if column.is_numeric]
        self.moments = [name for name, column in written.items() if column.is_moment]
        # An undeclared column stays text, but its decimal commas become points.
        further = [
            name
            for name, column in written.items()
            if column.is_text and column.name not in transfer.table.columns
        ]
        self.others = with_commas(transfer, further)
        self.order = DATE_ORDERS[0]
        self.marks: dict[str, str] = {}
        self.doubts: list[str] = []

    def insert(self) -> tuple[int, int]:
        """The numbers of rows inserted, and left out by the mapping."""
        read = stack(self.source.sql, self._text_layers() + self._reading_layers())
        n_filled, n_wanted = self._settle_conventions(read)
        values = {name: self._value(name, feed) for name, feed in self.feeds.items()}
        reasons = {f"{name}_reason": self._reason(name, feed) for name, feed in self.feeds.items()}
        reasons["shape_reason"] = (
            f"CASE WHEN {self.transfer.is_totals_row} THEN 'looks like a row of totals' "
            "ELSE fault END"
        )
        is_good = {"is_good": f"coalesce({', '.join(reasons)}) IS NULL"}
        # OFFSET keeps DuckDB from copying every expression into the filter.
        judged = stack(read, [values, reasons, is_good])
        rows = f"FROM ({judged} OFFSET 0) WHERE is_filled AND is_wanted"
        n_rows = self.transfer.insert(f"{rows} AND is_good")
        if n_rows < n_wanted:
            self._record_problems(f"{rows} AND NOT is_good")
        if self.doubts:
            raise FileRefused("\n  ".join(self.doubts))
        return n_rows, n_filled - n_wanted

    def _text_layers(self) -> list[Layer]:
        """NAME_text is each column's tidy text, after the mapping's codes."""
        tidied, coded = {}, {}
        for name, feed in self.feeds.items():
            text = f"{name}_tidy"
            if name in self.known:
                tidied[text] = self.known[name]
                continue
            tidied[text] = cells.tidy(self.transfer.raw(feed), feed.column, self.options)
            if codes := self.options.codes.get(feed.column.name):
                known = {code.strip().lower(): value for code, value in codes.items()}
                text = f"nullif({cells.lookup(_as_code(text), known, text)}, '')"
            coded[f"{name}_text"] = text
        filled = [f"{name}_tidy IS NOT NULL" for name, feed in self.feeds.items() if feed.cells]
        coded["is_filled"] = " OR ".join(["fault IS NOT NULL", *filled])
        coded["is_wanted"] = f"fault IS NOT NULL OR ({self._is_wanted()})"
        return [tidied, coded]

    def _is_wanted(self) -> str:
        tests = []
        for name, positions in self.source.layout.tested.items():
            raw = cells.raw_text(positions, self.source, self.options)
            text = cells.tidy(raw, ANY_LABEL, self.options)
            if name in self.options.skip_blank:
                tests.append(f"{text} IS NOT NULL")
            if name in self.options.keep:
                wanted = [value.strip().lower() for value in self.options.keep[name]]
                tests.append(cells.one_of(_as_code(text), wanted))
        return " AND ".join(tests) or "true"

    def _reading_layers(self) -> list[Layer]:
        """Each number by either decimal mark, and each date in every order."""
        layers: list[Layer] = [{} for _ in range(5)]
        for name in self.amounts + self.others:
            for mark in DECIMAL_MARKS:
                layers[0][f"{name}_{mark}"] = numbers.reading(f"{name}_text", mark)
        for name in self.moments:
            text, column = f"{name}_text", self.feeds[name].column
            layers[0][f"{name}_plain"] = cells.plain_value(text, column, self.options)
            rest = f"CASE WHEN {name}_plain IS NULL THEN {text} END"
            orders = {f"{name}_{order}": dates.ordered_day(name, order) for order in DATE_ORDERS}
            for layer, more in zip(layers[1:], [*dates.layers(name, rest), orders], strict=True):
                layer |= more
        return layers

    def _settle_conventions(self, read: str) -> tuple[int, int]:
        """Choose the order and the marks. Returns the numbers of filled and of wanted rows."""
        counts = {name: numbers.MarkEvidence.sql(name) for name in self.amounts + self.others}
        counts |= {name: dates.OrderEvidence.sql(name) for name in self.moments}
        items = ["count(*)", *(f"row({', '.join(sql)})" for sql in counts.values())]
        found = {
            is_wanted: rest
            for is_wanted, *rest in self.transfer.connection.execute(
                f"SELECT is_wanted, {', '.join(items)} FROM ({read}) WHERE is_filled "
                "GROUP BY is_wanted"
            ).fetchall()
        }
        n_filled = sum(row[0] for row in found.values())
        self.marks = dict.fromkeys(self.amounts, "point")
        if True not in found:
            return n_filled, 0
        evidence = dict(zip(counts, found[True][1:], strict=True))
        self._choose_marks(
            {name: numbers.MarkEvidence(*evidence[name]) for name in self.amounts + self.others}
        )
        days = {
            self.feeds[name].label: dates.OrderEvidence(*evidence[name]) for name in self.moments
        }
        try:
            self.order = dates.choose_order(days, self.options.date_order)
        except FileRefused as doubt:
            self.doubts.append(str(doubt))
            self.order = ""
        if self.order and any(one.first_unsure for one in days.values()):
            self.source.layout.notes.append(f"dates read as {self.order}")
        return n_filled, found[True][0]

    def _choose_marks(self, evidence: dict[str, numbers.MarkEvidence]) -> None:
        whole_file = [evidence[name] for name in self.amounts]

        def choose(name: str) -> str:
            return numbers.choose_mark(
                self.feeds[name].label,
                evidence[name],
                whole_file,
                stated=self.options.decimal_mark,
                delimiter=self.source.delimiter,
                is_integer=self.feeds[name].column.type == "integer",
            )

        for name in self.amounts:
            try:
                self.marks[name] = choose(name)
            except FileRefused as doubt:
                self.doubts.append(str(doubt))
        # Between commas, "1,2" is more often a list than a number.
        has_commas = self.source.delimiter not in (",", "") or "comma" in self.marks.values()
        for name in self.others:
            with suppress(FileRefused):
                mark = choose(name)
                if evidence[name].all_fit(mark) and (has_commas or mark == "point"):
                    self.marks[name] = mark

    def _value(self, name: str, feed: Feed) -> str:
        text, column = f"{name}_text", feed.column
        if name in self.known:
            return in_declared_unit(f"{name}_tidy", feed)
        if name in self.amounts:
            return in_declared_unit(f"{name}_{self.marks[name]}", feed)
        if name in self.moments:
            # In a file whose order is in doubt, only what fits no order is a further problem.
            days = [f"{name}_{order}" for order in ([self.order] if self.order else DATE_ORDERS)]
            reading = dates.reading(name, f"coalesce({', '.join(days)})", column, self.options)
            return f"coalesce({name}_plain, {reading})"
        if column.choices:
            return cells.choice(text, column)
        if name in self.marks:
            text = numbers.with_point(text, self.marks[name])
        return text if column.type == "text" else cells.plain_id(text)

    def _reason(self, name: str, feed: Feed) -> str:
        column = feed.column
        is_blank = f"{name} IS NULL" if name in self.known else f"{name}_text IS NULL"
        rules = [(is_blank, None if column.may_be_blank else "is missing, and must have a value")]
        if column.choices:
            rules.append((f"{name} IS NULL", f"is not one of {', '.join(column.choices)}"))
        elif column.type == "id":
            rounded = f"regexp_full_match({name}, '{cells.ROUNDED_ID}')"
            rules.append((rounded, "is an identifier that a spreadsheet has rounded"))
        elif not column.is_text:
            rules.append((f"{name} IS NULL", UNREADABLE[column.type]))
        rules += value_rules(name, column)
        cases = " ".join(f"WHEN {rule} THEN {literal(reason)}::VARCHAR" for rule, reason in rules)
        return f"CASE {cases} END"

    def _record_problems(self, rows: str) -> None:
        """A row of the wrong shape has that one problem, since its cells mean nothing."""
        found = [
            f"{{'column_label': {literal(feed.label)}, 'reason': {name}_reason, "
            f"'found': {self._as_written(name, feed)}}}"
            for name, feed in self.feeds.items()
        ]
        shape = "{'column_label': NULL, 'reason': shape_reason, 'found': NULL}"
        listed = f"CASE WHEN shape_reason IS NULL THEN [{', '.join(found)}] ELSE [{shape}] END"
        row = ", ".join(
            f"{literal(feed.column.name)}, {self._as_written(name, feed)}"
            for name, feed in self.feeds.items()
        )
        self.problems.add_rows(
            self.transfer.table.name,
            f"SELECT {literal(self.transfer.source_file)} AS source_file, source_row, "
            f"json_object({row})::VARCHAR AS row_values, "
            f"unnest(list_filter({listed}, lambda one: one.reason IS NOT NULL), recursive := true) "
            f"{rows}",
        )

    def _as_written(self, name: str, feed: Feed) -> str:
        raw = self.transfer.raw(feed)
        return (
            f"regexp_replace({raw}, '{numbers.TYPED_SUFFIX}$', '')" if name in self.amounts else raw
        )


def _as_code(text: str) -> str:
    return f"coalesce(lower({cells.plain_id(text)}), '')"
