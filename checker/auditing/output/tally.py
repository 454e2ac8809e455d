"""The audit's outcome so far: where each file's record lies, and the counts for the charts."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import cast

from checker.auditing.archive.entries import Ignored
from checker.auditing.output.ledger import Ledger
from checker.auditing.ranking import rank_key
from checker.auditing.records import WORST_FIRST, Record, Row, Verdict


@dataclass(slots=True)
class _Design:
    path: str
    facts: str | None
    place: int
    order: tuple[float, ...]
    rank: int = 0


class Tally:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._designs: list[_Design] = []
        self._strangers: list[tuple[str, int]] = []
        self.ignored: list[Ignored] = []
        self.reports: set[str] = set()
        self.counts: dict[Verdict, int] = dict.fromkeys(WORST_FIRST, 0)
        self.by_seriousness = Counter[str]()
        self.by_system = Counter[str]()
        self.by_year: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.by_rule: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.titles: dict[str, str] = {}

    def __len__(self) -> int:
        return len(self._designs)

    def add(self, path: str, facts: str | None, place: int) -> None:
        record = self._ledger.note(place).record
        if isinstance(record, str):
            self.ignored.append(Ignored(path, record))
            self._strangers.append((path, place))
            return
        self._designs.append(_Design(path, facts, place, rank_key(record)))
        self.counts[record["verdict"]] += 1
        self.by_seriousness[record["seriousness"]] += 1
        if record["report"]:
            self.reports.add(record["report"])
        if record["date"] and record["system"]:
            self.by_year[record["date"][:4]][record["verdict"]] += 1
            self.by_system[record["system"]] += 1
        for rule in record["rules"]:
            self.by_rule[rule["id"]][rule["status"]] += 1
            # A pack may retitle a rule from some day on, and the choice must not depend on which file came first.
            self.titles[rule["id"]] = min(rule["title"], self.titles.get(rule["id"], rule["title"]))

    def put_in_order(self) -> None:
        self.ignored.sort()
        self._strangers.sort()
        self._designs.sort(key=lambda design: (design.path, design.order))
        for rank, design in enumerate(sorted(self._designs, key=lambda design: design.order), 1):
            design.rank = rank

    def places(self) -> Iterator[int]:
        yield from (design.place for design in self._designs)
        yield from (place for _, place in self._strangers)

    def by_path(self) -> Iterator[Row]:
        return map(self._row, self._designs)

    def by_rank(self) -> Iterator[Row]:
        return map(self._row, sorted(self._designs, key=lambda design: design.rank))

    def rules_by_count(self) -> list[tuple[str, Counter[str]]]:
        """The most often failed first."""
        return sorted(self.by_rule.items(), key=lambda item: (-item[1]["fail"], -item[1].total(), item[0]))

    def _row(self, design: _Design) -> Row:
        record = cast(Record, self._ledger.note(design.place).record)
        return {"path": design.path, **record, "facts": design.facts, "rank": design.rank}
