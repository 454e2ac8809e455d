"""From listed files to submissions with their facts, through zips within zips."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple
from zipfile import ZipFile

from checker.auditing.archive.entries import Entry, Ignored, UnreadableFile
from checker.auditing.archive.folders import Listed, Listing
from checker.auditing.archive.kinds import FACTS_ENDINGS, is_facts, is_lock_file, kind_of, kind_of_zip, named_kind
from checker.auditing.archive.zips import members_of, opened_zip
from checker.errors import InputError, Problem, refusal
from checker.files import Source
from checker.readers.decoding import opening
from checker.readers.limits import damaged
from checker.readers.model_forms import models_in
from checker.wording import Text

MOST_NESTED_ZIPS = 8
# One zip unpacks to at most 1,032 times its size. Zips within zips could multiply that without end.
_MOST_GROWTH = 2000
# So that empty files count too.
_BYTES_A_MEMBER = 10_000


class Candidate(NamedTuple):
    """A file to check. Its sources bear only their last names, so a result holds wherever the file is moved."""

    path: str
    source: Source
    facts_path: str | None = None
    facts: Source | None = None


Found = Candidate | Ignored | UnreadableFile


class _FactsFiles:
    """Those of one folder or zip. As on Windows, letter case does not matter."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_path: dict[str, list[Entry]] = {}
        for entry in entries:
            if is_facts(entry.name) and entry.is_regular():
                self._by_path.setdefault(entry.path.casefold(), []).append(entry)

    def of(self, design: Entry) -> Entry | None:
        """For a.ifc: a.ifc.with.json, else a.with.json."""
        for stem in (design.path, design.path.rpartition(".")[0]):
            for ending in FACTS_ENDINGS:
                if found := self._by_path.get((stem + ending).casefold()):
                    return next((entry for entry in found if entry.path.startswith(stem)), found[0])
        return None


class Search:
    """`seen` and `known` count the files that it has dealt with, and those that it knows of so far."""

    def __init__(self, listed: Iterable[Listed]) -> None:
        self._listed = list(listed)
        self._facts_in_use: set[str] = set()
        self._unpackable_bytes = 0
        self.seen = 0
        self.known = sum(len(each.names) for each in self._listed if isinstance(each, Listing))

    def __iter__(self) -> Iterator[Found]:
        for each in self._listed:
            if isinstance(each, Listing):
                files, beside = each.files()
                yield from self._among(files, _FactsFiles([*files, *beside]), None, 0)
            else:
                yield each

    def _among(self, entries: Sequence[Entry], facts: _FactsFiles, outer: Entry | None, depth: int) -> Iterator[Found]:
        """`outer` is the facts file beside a zip that holds one model, and serves that model alone."""
        facts_files = []
        for entry in entries:
            self.seen += 1
            if is_lock_file(entry.name):
                continue
            if not entry.is_regular():
                yield Ignored(entry.path, "special")
            elif is_facts(entry.name) and named_kind(entry):
                facts_files.append(entry.path)
            else:
                try:
                    yield from self._in_file(entry, facts.of(entry), outer, depth)
                except InputError as error:
                    # In a damaged zip the name may be what was damaged.
                    is_damaged_member = depth > 0 and error.problems == damaged(entry.name).problems
                    may_count = named_kind(entry) or is_damaged_member
                    yield UnreadableFile(entry.path, error.problems) if may_count else Ignored(entry.path, "closed")
                except MemoryError:
                    yield UnreadableFile(entry.path, (Problem(entry.name, "", Text("audit.no_memory")),))
        yield from (Ignored(path, "facts") for path in facts_files if path not in self._facts_in_use)

    def _in_file(self, entry: Entry, facts: Entry | None, outer: Entry | None, depth: int) -> Iterator[Found]:
        head = entry.head()
        kind = kind_of(entry, head)
        if kind == "zip":
            with opened_zip(entry) as archive:
                kind = kind_of_zip(entry, archive.namelist())
                if kind == "zip":
                    self._admit(entry.name, archive, depth)
                    members = members_of(entry.path, archive)
                    beside = facts or outer if len(models_in(archive)) == 1 else None
                    self.known += len(members)
                    yield from self._among(members, _FactsFiles(members), beside, depth + 1)
                    return
        if kind == "model":
            yield self._candidate(entry, facts or outer)
        elif kind == "plain":
            # A design in JSON is whole. Facts of its name are those of the model that it was converted from.
            yield self._candidate(entry, None if opening(head).startswith(("{", "｛")) else facts)
        else:
            yield Ignored(entry.path, kind)

    def _admit(self, name: str, archive: ZipFile, depth: int) -> None:
        """No time limit covers the search, so what one file on disk may unpack to is bounded."""
        members = archive.infolist()
        if depth == 0:
            self._unpackable_bytes = _MOST_GROWTH * sum(member.compress_size for member in members)
            return
        if depth >= MOST_NESTED_ZIPS:
            raise refusal(name, Text("input.too_deep", most=MOST_NESTED_ZIPS))
        size = sum(member.file_size + _BYTES_A_MEMBER for member in members)
        if size > self._unpackable_bytes:
            raise refusal(name, Text("audit.grows_too_much", most=_MOST_GROWTH))
        self._unpackable_bytes -= size

    def _candidate(self, entry: Entry, facts: Entry | None) -> Candidate | UnreadableFile:
        if facts:
            self._facts_in_use.add(facts.path)
        try:
            source = Source(entry.name, entry.read())
            if facts is None:
                return Candidate(entry.path, source)
            return Candidate(entry.path, source, facts.path, Source(facts.name, facts.read()))
        except InputError as error:
            return UnreadableFile(entry.path, error.problems)
