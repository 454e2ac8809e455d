"""The strings of a .ifc, in whatever encoding and escapes they were written."""

import re

STRING = r"'(?:[^'\\\0]++|''|\\\\|\\S\\[^'\0]|\\S\\'(?![,)])'?|\\)*+'"
_UNUSUAL = re.compile(rf"(?:[^']++|'[ -&(-\[\]-~]*+'(?!'))*+({STRING})?")
_ESCAPE = re.compile(
    r"\\X2\\((?:[0-9A-F]{4})*+)\\X0\\|\\X4\\((?:[0-9A-F]{8})*+)\\X0\\|\\X\\([0-9A-F]{2})|\\S\\(''|[ -~])|\\P[A-I]\\"
    r"|(\\)\\(?!X[24]\\[0-9A-F]{4})|(')'|[\r\n]",
    re.IGNORECASE,
)
_NOT_PLAIN = re.compile(r"[^ -&(-\[\]-~]+")
_SINGLE_BYTES = re.compile(r"\\[XS]\\")
_KANA_OR_KANJI = re.compile("[\u3041-\u30ff\u4e00-\u9fff]{2}")


def in_plain_escapes(entities: str) -> str:
    """Every string rewritten with \\X2\\ and \\X4\\ alone. A backslash that starts no escape is a backslash."""
    spans = [match.span(1) for match in _UNUSUAL.finditer(entities) if match[1]]
    meant = {written: _unescaped(written[1:-1]) for written in {entities[start:end] for start, end in spans}}
    # The standard means Latin-1 by \X\ and \S\, but some exporters put the bytes of the system's own encoding there.
    in_bytes = [written for written in meant if _SINGLE_BYTES.search(written)]
    is_japanese = any(_is_shift_jis(meant[written]) for written in in_bytes)
    for written in in_bytes:
        text = meant[written]
        meant[written] = _recoded(text, "utf-8") or (is_japanese and _recoded(text, "cp932")) or text
    plain = {written: f"'{_NOT_PLAIN.sub(_escaped, text)}'" for written, text in meant.items()}
    pieces, done = [], 0
    for start, end in spans:
        pieces += [entities[done:start], plain[entities[start:end]]]
        done = end
    return "".join([*pieces, entities[done:]])


def _unescaped(written: str) -> str:
    def meaning(match: re.Match[str]) -> str:
        two, four, byte, shifted, backslash, apostrophe = match.groups()
        if two or four:
            return bytes.fromhex(two or four).decode("utf-16-be" if two else "utf-32-be", "replace")
        if byte or shifted:
            return chr(int(byte, 16) if byte else ord(shifted[0]) + 128)
        return backslash or apostrophe or ""

    return _ESCAPE.sub(meaning, written)


def _recoded(text: str, encoding: str) -> str | None:
    try:
        return text.encode("latin-1").decode(encoding)
    except UnicodeError:
        return None


def _is_shift_jis(text: str) -> bool:
    """Kana and the common kanji start with a byte that is no letter in Latin-1."""
    if _recoded(text, "utf-8") or not re.search("[\x81-\x9f]", text):
        return False
    return bool(_KANA_OR_KANJI.search(_recoded(text, "cp932") or ""))


def _escaped(match: re.Match[str]) -> str:
    width, encoding = (4, "utf-32-be") if max(match[0]) > "\uffff" else (2, "utf-16-be")
    return f"\\X{width}\\{match[0].replace(chr(0), ' ').encode(encoding, 'replace').hex().upper()}\\X0\\"
