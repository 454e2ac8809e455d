import pytest

from checker.readers.spellings import candidates, label, meaning, meaning_within, section, size_of
from checker.submission.fields import submission_field
from checker.wording import LANGUAGES

MATERIALS = {
    "SGP": ["SGP(白)", "ＳＧＰ（黒）", "JIS G 3452", "sgp", "配管用炭素鋼鋼管 JIS G3452 白"],
    "SGPW": ["JIS G 3442", "SGP-W"],
    "STPG-40": ["STPG370 Sch40", "STPG370-E Sch 40", "JIS G 3454 スケジュール40"],
    "STPG-80": ["stpg410-s sch80"],
    "SUS-TPD": ["SUS304TPD", "JIS G 3448"],
    "SUS-TP-10S": ["SUS304TP Sch10S"],
    "SGP-V": ["SGP-VB", "SGPーVA", "ＳＧＰ－ＶＤ"],
    "SGP-P": ["SGP-PB"],
    "VP": ["HIVP", "HI-VP"],
    "PB": ["ﾎﾟﾘﾌﾞﾃﾝ管"],
}
FITTINGS = {
    "elbow_90": ["90°エルボ", "９０度エルボー", "ｴﾙﾎﾞ", "エルボ(90°)", "Elbow 90"],
    "elbow_45": ["45°エルボ", "45゜ｴﾙﾎﾞ"],
    "tee_branch": ["チーズ(分流)", "チーズ又はクロス（分流90°）"],
    "tee_run": ["ﾁｰｽﾞ(直流)"],
    "gate_valve": ["仕切弁", "ゲートバルブ"],
    "check_valve": ["逆止弁", "逆止弁（スイング型）", "チャッキ弁"],
    "single_check_valve": ["単式逆止弁"],
}


@pytest.mark.parametrize(
    ("vocabulary", "words", "code"),
    [
        (vocabulary, words, code)
        for vocabulary, table in (("material", MATERIALS), ("fitting", FITTINGS))
        for code, spellings in table.items()
        for words in spellings
    ],
)
def test_the_trades_words(vocabulary, words, code):
    assert meaning(vocabulary, words) == code


@pytest.mark.parametrize("words", ["SGP-VS", "SGP VP", "STPG370 Sch160", "白", "", "SUS304TP Sch80"])
def test_a_word_that_is_only_partly_known_means_nothing(words):
    assert meaning("material", words) is None


def test_a_family_of_words_names_its_members():
    assert candidates("material", "STPG370") == ("STPG-20", "STPG-40", "STPG-60", "STPG-80")
    assert candidates("fitting", "チーズ") == ("tee_branch", "tee_run")


def choice_fields(field):
    if field.kind == "choice" and field.choices != ("haikan/1",):
        yield field
    for part in field.parts.values():
        yield from choice_fields(part)


def test_every_choice_is_spelt_and_each_spelling_means_only_its_own_code():
    for field in choice_fields(submission_field()):
        entries = section(field.declared.words)
        assert set(entries) == set(field.choices)
        for code, entry in entries.items():
            for words in (
                code,
                *(label(field.declared.words, code, lang) for lang in LANGUAGES),
                *entry.get("also", ()),
            ):
                assert meaning(field.declared.words, words) == code, words


@pytest.mark.parametrize(
    ("words", "size"),
    [
        ("２５Ａ", "25A"), ("25 a", "25A"), ("1B", "25A"), ("1 1/4B", "32A"), ("1-1/2B", "40A"), ("21/2B", "65A"),
        ("1¼B", "32A"), ('3/4"', "20A"), ("10B", "250A"), ("30SU", "30Su"), ("25A(1B)", "25A"), ("30Su(25A)", "30Su"),
        ("φ25", "25"), ("25mm", "25"), ("25A(2B)", None), ("25Su(25A)", None), ("25B", None), ("B", None),
    ],
)  # fmt: skip
def test_sizes(words, size):
    assert size_of(words) == size


def test_a_word_within_a_longer_name():
    assert meaning_within("material", "配管タイプ:STPG370 Sch40:123") == "STPG-40"
    assert meaning_within("material", "SGP-VB 25A") == "SGP-V"
    assert meaning_within("material", "SGP から VP") is None
