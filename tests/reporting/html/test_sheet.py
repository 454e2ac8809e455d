"""What the report says: its first page, its findings, and sheets that a calculator confirms."""

import pytest

from tests.support.designs import case, item
from tests.support.reported import advised, checked, example


def texts(page, style):
    return [" ".join(element.text_content().split()) for element in page.find_class(style)]


def figure(cell):
    return float(cell.text.replace("≥", ""))


@pytest.mark.parametrize("name", ["office_tree", "office_grid", "hydrants", "splash_manual", "loop_far_branch"])
def test_each_sheet_adds_up_as_it_is_printed(report, name):
    tables = report(case(name)).xpath('//table[@class="sheet route"]')
    assert tables
    for table in tables:
        rows, sums = table.findall("tbody")
        for row in rows:
            straight, equivalent, length, per_100m, loss = (figure(row[at]) for at in (3, 5, 6, 7, 8))
            assert straight + equivalent == pytest.approx(length)
            if "device" not in row.text_content():
                assert per_100m * length / 100 == pytest.approx(loss, abs=0.0051 + length * 1e-5)
        running = sum(figure(row[8]) for row in rows)
        for row in sums:
            if row.get("class") == "term":
                running += figure(row[1])
            else:
                assert figure(row[1]) == pytest.approx(running, abs=1e-6)
        assert "not itemised" not in table.text_content()


def test_a_row_gives_the_loss_of_the_notices_formula(report):
    row = report(example("office_faulty")).xpath('//table[@class="sheet route"]//tr[td/b="3F主管A"]')[0]
    # 800 L/min in SGP 65A, whose bore is 6.79 cm. The sheet claims 1.15 m.
    assert figure(row[7]) == pytest.approx(1.2 * 800**1.85 / 6.79**4.87, abs=0.001)
    assert row[10].text_content().split()[-1] == "1.15"
    assert row[10].find("a").get("href").startswith("#problem-")


def test_the_margin_is_the_difference_of_the_printed_heads(report):
    required, available, margin = (figure(cell) for cell in report(example("office_faulty")).xpath("//header//dd"))
    assert available == 45
    assert margin == pytest.approx(available - required)
    assert margin < 0


def test_a_missing_fact_makes_the_head_a_bound(report):
    design = case("office_loop")
    item(design, "pipes", "P1")["fittings"].append({"type": "other"})
    page = report(design)
    required, _, margin = page.xpath("//header//dd/text()")
    assert (required[0], margin[0]) == ("≥", "≤")
    assert "only a lower bound" in texts(page, "notice")[0]


def test_a_limit_says_which_way_it_binds(report):
    cells = texts(report(example("group_home_faulty")), "figure")
    assert {"≤ 0.6 m", "≥ 1.8 m", "Claimed", "Recomputed"} <= set(cells)


def test_shared_advice_is_told_once_and_other_advice_names_its_places(report):
    submission, result, *_ = checked(example("office_faulty"))
    page = report(submission, advised(result, "calc.equivalent-length", cause="No <fittings>.", remedy="Mend {}."))
    assert texts(page, "cause") == ["Likely cause No <fittings>."]
    assert "Mend 3F主管A. (3F主管A)" in texts(page, "remedy")[0]
    assert texts(page, "hint") == ["Likely causeNo <fittings>.", "What would passMend 吐出管."]


def test_the_volumes_of_a_zone_add_up(report):
    *rows, total = report(example("group_home")).xpath('//table[@class="volumes"]/tbody/tr')
    for column, sum_column in ((3, 1), (5, 2)):
        assert sum(figure(row[column]) for row in rows) == pytest.approx(figure(total[sum_column]), abs=0.01)


def test_the_basis_is_on_record(report):
    submission, result, *_ = checked(example("group_home"))
    words = report(submission, result).text_content()
    expected = [result.input.sha256, result.rules_sha256, result.calculation.edition_reason]
    expected += [note.text for note in (*result.to_confirm, *result.decisions, *result.defaults)]
    assert [text for text in expected if text not in words] == []
