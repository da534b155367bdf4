import base64
import re
from xml.etree import ElementTree

import pytest

import shipstab_widgets as ss
from tests.helpers.pictures import faults

every_diagram = pytest.mark.parametrize("name", ss.diagrams.__all__)


@every_diagram
def test_nothing_is_cut_off_and_no_line_crosses_any_lettering(name, language):
    diagram = getattr(ss.diagrams, name)()
    assert not faults(diagram)
    obstacles = diagram.obstacles()
    assert [text.words for text in diagram.lettering() if any(map(text.box().overlap, obstacles))] == []


@every_diagram
def test_it_shows_with_alt_text_and_as_a_figure(name):
    diagram = getattr(ss.diagrams, name)()
    data, _ = diagram._repr_mimebundle_()
    assert set(data) == {"text/html", "image/png", "text/plain"} and len(data["text/plain"]) > 100
    image = re.fullmatch(r'<img src="data:image/svg\+xml;base64,(.*?)" alt="(.+?)".*>', data["text/html"])
    drawing = ElementTree.fromstring(base64.b64decode(image[1]))
    drawn = "".join(text.get_text() for text in diagram.figure().axes[0].texts)
    assert drawn == "".join("".join(text.itertext()) for text in drawing.findall("{*}text"))
    assert not set(drawn) & set("$_{}\\")
