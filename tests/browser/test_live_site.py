"""What the live site does beyond the lessons: keeping work, stopping, loading late, and failing."""

import gzip
import io
import json
import re

import numpy as np
import openpyxl
import pytest

import shipstab_widgets as ss
from shipstab_widgets.course import lesson_files
from shipstab_widgets.site.live.pages import live_files
from shipstab_widgets.site.live.runtime import CDN
from shipstab_widgets.site.pages import save_site
from tests.helpers.hands import drag, grip, line, scale
from tests.helpers.live_site import SUB_PATH, build, eventually, reader, run, served, until_live

START = "00_start_here.html"
MARKUP = "<img src=x onerror=document.title='run'>"
BOX = [["x", 0, 1, 2, 4], *([x, 4, 4, 4, 4] for x in (0, 20, 40))]


def opened(page, address):
    page.goto(address)
    until_live(page)
    return page.locator(".cell:has(textarea)").nth(1)


def explorer(page, name):
    return page.locator(f'.cell[data-source*="{name}("] .shipstab-explorer').first


def picture(box):
    return eventually(box.locator("svg[role=img]").first)


@pytest.mark.parametrize(("by", "width"), [("mouse", 1280), ("touch", 390)])
def test_dragging_and_playing(browser, live_site, by, width):
    with reader(browser, width, has_touch=True) as page:
        opened(page, live_site)
        start = grip(barge := explorer(page, "first_float"), "heel")
        arm = complex(5, -3) * np.exp(1j * np.radians(12)) * 350 / 14.3 * scale(barge)
        turned = arm * np.exp(1j * np.radians(np.linspace(0, -32, 9))) - arm
        drag(page, start + np.column_stack([turned.real, turned.imag]), by)
        picture(barge).to_have_attribute("aria-label", repr(ss.explorers.first_float(heel=-20)))
        assert barge.get_by_role("slider").first.input_value() == "-20"
        # Keys that come faster than the pictures all count, and stop at the slider's end.
        for presses, heel in ((7, -13), (200, ss.explorers.first_float().controls["heel"].max)):
            barge.get_by_role("slider").first.evaluate(
                "(slider, n) => { while (n--) slider.dispatchEvent(new KeyboardEvent('keydown', "
                "{key: 'ArrowRight', bubbles: true})) }",
                presses,
            )
            picture(barge).to_have_attribute("aria-label", repr(ss.explorers.first_float(heel=heel)))
            assert float(barge.get_by_role("slider").first.input_value()) == heel

        page.get_by_role("link", name="Heeled equilibrium").click()
        until_live(page, "05_heeled_equilibrium")
        log = explorer(page, "let_go")
        log.get_by_role("button", name="Play").click()
        picture(log).to_contain_text("Swinging")
        log.get_by_role("button", name="Reset").click()
        picture(log).to_have_attribute("aria-label", repr(ss.explorers.let_go()))
        drag(page, line(grip(log, "release GZ (m)"), (-40 * 302 / 360 * scale(log), 0)), by)
        picture(log).to_contain_text("Swinging")

        board = explorer(page, "draw_section")
        drag(page, line(grip(board, "y z +2"), (0, -2 * 310 / 6.72 * scale(board))), by)
        picture(board).to_contain_text("Well done")
        page.reload()
        picture(board).to_contain_text("Well done")


def test_work_survives_a_reload_and_a_newer_build(browser, pyodide, tmp_path):
    build(tmp_path, pyodide)
    with served(tmp_path) as site, reader(browser) as page:
        eventually(run(cell := opened(page, site + START), "kept = 6 * 7\nkept")).to_have_text("42")
        cell.locator("textarea").fill("kept = 'not run yet'")
        guess, exercise, practice = (
            page.locator(f".shipstab-{n}").first for n in ("prediction", "exercise", "practice")
        )
        guess.get_by_role("radio").nth(2).check()
        guess.get_by_role("button").click()
        exercise.locator("[name=volume]").fill("20 * 5 * 1.2")
        exercise.locator("[name=mass]").fill("123")
        exercise.get_by_role("button").click()
        eventually(exercise.get_by_role("status")).to_contain_text("✓")
        practice.get_by_role("button", name="Next problem").click()
        eventually(practice).to_contain_text("moment")
        practice.locator("[name=kg]").fill("2.5")
        question = practice.locator("[data-part=question]").text_content()

        newer = json.loads(lesson_files()[0].read_bytes())
        newer["cells"].insert(1, {"cell_type": "code", "id": "new", "metadata": {}, "source": "ss = None"})
        (tmp_path / lesson_files()[0].name).write_text(json.dumps(newer))
        for is_rebuilt in (False, True):
            if is_rebuilt:
                save_site(live_files([tmp_path / lesson_files()[0].name], pyodide), tmp_path / SUB_PATH)
                page.route("**/*.html", lambda route: route.continue_())  # which turns the cache off
            page.reload()
            until_live(page)
            cell = page.locator(".cell:has(textarea)").nth(1 + is_rebuilt)
            assert cell.locator("textarea").input_value() == "kept = 'not run yet'"
            assert cell.locator(".output").inner_text().strip() == "42"
            assert guess.locator("[data-reply=c]").is_visible()
            assert exercise.locator("[name=volume]").input_value() == "20 * 5 * 1.2"
            eventually(exercise.get_by_role("status")).to_contain_text("✓")
            assert practice.locator("[data-part=question]").text_content() == question
            assert practice.locator("[name=kg]").input_value() == "2.5"
        cell.get_by_role("button", name="Bring back").click()
        eventually(cell.locator(".output")).to_contain_text("Area: 100")
        cell.locator("textarea").press("Control+z")
        assert cell.locator("textarea").input_value() == "kept = 'not run yet'"
        page.goto(site)
        eventually(page.locator(".course-map")).to_contain_text("2 of 6")
        eventually(page.locator(".start")).to_have_text("Go on with 00 · Start here")


def test_an_endless_loop_is_stopped_and_nothing_is_lost(browser, live_site):
    with reader(browser) as page:
        cell, barge = opened(page, live_site + START), explorer(page, "first_float")
        barge.get_by_role("slider").first.fill("25")
        output = run(cell, "mine = 7\nwhile True:\n    print(mine)")
        page.get_by_role("button", name="Stop").click()
        eventually(output).to_contain_text("You stopped this cell")
        eventually(run(cell, "mine + 1")).to_have_text("8")

        # This one never looks for the sign to stop.
        run(cell, stubborn := "import itertools\nmax(itertools.repeat(1))")
        page.get_by_role("button", name="Stop").click()
        eventually(output).to_contain_text("started again")
        assert cell.locator("textarea").input_value() == stubborn
        barge.get_by_role("slider").last.fill("3")
        picture(barge).to_have_attribute("aria-label", repr(ss.explorers.first_float(heel=25, draught=3)))

        run(cell, "while True: pass")
        page.locator("a[rel=next]").click()
        until_live(page, "01_buoyancy")
        page.go_back()
        until_live(page, "00_start_here")
        assert cell.locator("textarea").input_value() == "while True: pass"


def test_matplotlib_and_scipy_load_when_a_cell_needs_them(browser, live_site):
    with reader(browser) as page:
        cell = opened(page, live_site + START)
        assert not any("matplotlib" in address for address in page.asked)
        output = run(cell, 'picture = ss.explorers.first_float(heel=20)\npicture.figure().savefig("barge.pdf")')
        with page.expect_download() as download:
            output.get_by_role("link", name="barge.pdf").click()
        assert download.value.path().read_bytes().startswith(b"%PDF")
        run(cell, "import matplotlib.pyplot as plt\nplt.plot([1, 3, 2])\nplt.show()")
        eventually(output.locator("img")).to_have_count(1)
        run(cell, "from scipy.integrate import quad\nround(quad(lambda x: x**2, 0, 3)[0], 6)")
        eventually(output).to_have_text("9.0")


def test_hulls_are_uploaded_and_text_stays_text(browser, live_site):
    book, workbook = openpyxl.Workbook(), io.BytesIO()
    for row in BOX:
        book.active.append(row)
    book.save(workbook)
    corners = "".join(f"v {x} {y} {z}\n" for x in (0, 30) for y in (-3, 3) for z in (0, 4))
    faces = "f 1 2 4 3\nf 5 7 8 6\nf 1 5 6 2\nf 3 4 8 7\nf 1 3 7 5\nf 2 6 8 4\n"
    with reader(browser) as page:
        cell, upload = opened(page, live_site + "06_hull_form.html"), explorer(page, "your_hull")

        def choose(name, content):
            upload.locator("[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})

        choose("box.xlsx", workbook.getvalue())
        picture(upload).to_contain_text("40 m long, 8 m wide")
        solid = page.locator('.cell[data-source*="mine.hull"] .shipstab-explorer')
        eventually(solid.locator("[type=range][name=station]")).to_have_attribute("max", "40")
        choose("box.obj.gz", gzip.compress((corners + faces).encode()))
        picture(upload).to_contain_text("30 m long, 6 m wide")
        eventually(run(cell, 'round(ss.read_hull("box.xlsx").hydrostatics(2).volume)')).to_have_text("640")

        choose(f"{MARKUP}.csv", f"{MARKUP}\nStation,WL-0,WL-1,WL-2\nAP,4,4,4\n5,4,4,4\nFP,4,4,4\n".encode())
        eventually(upload.locator("[data-part=message]")).to_contain_text(MARKUP)
        for label, typed in (("length=", "50"), ("waterline_spacing=", "2")):
            upload.get_by_label(label).fill(typed)
            upload.get_by_label(label).press("Enter")
        picture(upload).to_contain_text("50 m long, 8 m wide")
        for source in (f'print("{MARKUP}")', f'"{MARKUP}"', f'raise ValueError("{MARKUP}")', f'ss.check("{MARKUP}")'):
            run(cell, "")
            eventually(cell.locator(".output")).to_be_empty()
            eventually(run(cell, source)).to_contain_text("<img src=x")
        exercise = page.locator(".shipstab-exercise").first
        exercise.get_by_role("textbox").first.fill(MARKUP)
        exercise.get_by_role("button").click()
        eventually(exercise.get_by_role("status")).to_contain_text("cannot be read")
        assert page.locator("img[src=x]").count() == 0


def test_the_default_site_takes_pyodide_from_its_cdn(browser, pyodide, tmp_path):
    """The CDN's addresses are answered from the folder. The CDN itself is not tried."""
    build(tmp_path)
    assert not list(tmp_path.rglob("*.wasm"))
    state = {"numpy": "absent"}

    def answer(route):
        name = route.request.url.removeprefix(CDN)
        fault = state.get(name.split("-")[0])
        if fault == "absent":
            return route.abort()
        body = (pyodide / name).read_bytes() + b" " * (fault == "damaged")
        # As from a server that knows neither .mjs nor .wasm.
        route.fulfill(body=body, content_type="application/octet-stream", headers={"Access-Control-Allow-Origin": "*"})

    with served(tmp_path) as site, reader(browser) as page:
        page.context.route(CDN + "*", answer)
        page.goto(site + START)
        status, barge = page.locator("#status"), explorer(page, "first_float")
        eventually(status).to_contain_text(re.compile("could not be loaded.*numpy.*could not be reached"))
        picture(barge).to_be_visible()
        assert barge.get_by_role("slider").first.is_disabled()
        for numpy, words in (("damaged", "arrived damaged"), (None, re.compile("^$"))):
            state["numpy"] = numpy
            status.get_by_role("button", name="Try again").click()
            eventually(status).to_contain_text(words)
        until_live(page)
        barge.get_by_role("slider").first.fill("25")
        picture(barge).to_have_attribute("aria-label", repr(ss.explorers.first_float(heel=25)))
        assert all(address.startswith((site, CDN, "blob:", "data:")) for address in page.asked)


@pytest.mark.parametrize("name", ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip"])
def test_a_missing_part_of_python_is_named(browser, live_site, name):
    with reader(browser) as page:
        page.context.route(f"**/{name}", lambda route: route.fulfill(status=404))
        page.goto(live_site)
        eventually(page.locator("#status")).to_contain_text(re.compile(f"could not be loaded.*{name}"))


def test_the_pages_read_with_no_script(browser, live_site):
    with reader(browser, java_script_enabled=False) as page:
        page.goto(live_site + START)
        assert "JavaScript is switched off" in page.locator("body").inner_text()
        assert explorer(page, "first_float").locator("svg[role=img]").is_visible()


def test_a_file_past_the_readers_limit_is_refused_by_the_page(browser, live_site, tmp_path):
    (tmp_path / "huge.stl").write_bytes(bytes(50 * 2**20 + 1))
    with reader(browser) as page:
        page.goto(f"{live_site}06_hull_form.html")
        until_live(page)
        page.locator("[type=file]").set_input_files(tmp_path / "huge.stl")
        eventually(page.locator("[data-part=message]")).to_have_text("The file is larger than the limit of 50 MB.")
