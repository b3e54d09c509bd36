"""An author's own pictures."""

import io

import pytest
from PIL import Image

from quizgen.errors import InputError
from quizgen.figures import image_figure
from quizgen.figures.raster import png, render
from tests.figures.ink import SVG, parsed

HALF_RED = '<rect width="20" height="20" fill="#f00"/>'


def svg(body=HALF_RED, size='viewBox="0 0 40 20"'):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"<svg {spaces} {size}>{body}</svg>".encode()


def saved(image, kind, **options):
    out = io.BytesIO()
    image.save(out, kind, **options)
    return out.getvalue()


def half_red(mode="RGB", background="white"):
    image = Image.new("RGBA", (80, 40), background)
    image.paste("red", (0, 0, 40, 40))
    return image.convert(mode)


def turned():
    exif = Image.Exif()
    exif[0x0112] = 6  # to be shown a quarter turn clockwise
    return saved(half_red().rotate(90, expand=True), "JPEG", exif=exif)


PICTURES = {
    "png": saved(half_red(), "PNG"),
    "transparent": saved(half_red("RGBA", (0, 0, 0, 0)), "PNG"),
    "palette": saved(half_red("P"), "PNG"),
    "jpeg": saved(half_red(), "JPEG"),
    "cmyk": saved(half_red("CMYK"), "JPEG"),
    "turned": turned(),
    "svg": svg(),
    "no viewBox": svg(size='width="40" height="20"'),
    "percentages": svg(size='width="100%" height="100%" viewBox="0,0,40,20"'),
    "no namespace": f'<svg viewBox="0 0 40 20">{HALF_RED}</svg>'.encode(),
    "utf-16": ('<?xml version="1.0" encoding="UTF-16"?>' + svg().decode()).encode("utf-16"),
    "entity": b'<!DOCTYPE svg [<!ENTITY red "#f00">]>' + svg(HALF_RED.replace("#f00", "&red;")),
    "styles": svg(
        '<style>rect{fill:#f00}</style><defs><rect id="r" width="20" height="20"/></defs><use href="#r"/>'
    ),
    "script": svg(f'<script>document.title = "x"</script><a href="page.html" onclick="f()">{HALF_RED}</a>'),
}


@pytest.mark.parametrize("name", PICTURES)
def test_a_picture_keeps_its_look_and_nothing_else(name):
    drawn = image_figure(PICTURES[name], "A flag", 60)
    assert (drawn.width, drawn.height, drawn.alt) == (60, 30, "A flag")
    (image,) = parsed(drawn)
    assert (image.tag, sorted(image.attrib)) == (f"{SVG}image", ["height", "href", "width"])
    assert image.get("href").startswith(("data:image/png;", "data:image/jpeg;"))
    pixels = render(drawn.svg, 100).convert("RGB")
    assert pixels.getpixel((20, 25)) == pytest.approx((255, 0, 0), abs=12)
    assert pixels.getpixel((80, 25)) == pytest.approx((255, 255, 255), abs=12)


def test_sixteen_bit_grey_stays_grey():
    drawn = image_figure(saved(Image.new("I;16", (20, 20), 32_896), "PNG"), "")
    assert render(drawn.svg, 20).getpixel((10, 10))[0] == pytest.approx(128, abs=1)


def test_text_in_a_font_that_is_missing_is_still_drawn():
    drawn = image_figure(svg('<text y="15" font-size="14" font-family="No Such Font">Tx</text>'), "")
    assert render(drawn.svg, 200).getchannel(0).getextrema()[0] < 60


def test_sizes_fit_a_page():
    assert image_figure(svg(size='width="5cm" height="2cm" viewBox="0 0 50 20"'), "").width == 50
    tall = image_figure(saved(Image.new("L", (100, 1000)), "PNG"), "", 100)
    assert (tall.width, tall.height) == (18, 180)
    assert Image.open(io.BytesIO(png(tall, 254))).size == (180, 1800)


UNFOLDING = "".join(f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 10 + "</g>" for n in range(8))
REFUSED = {
    "empty": (b"", "not a sound PNG, JPEG or SVG"),
    "gif": (saved(half_red(), "GIF"), "not a sound PNG, JPEG or SVG"),
    "html": (b"<html/>", "not a PNG, JPEG or SVG"),
    "unclosed": (b"<svg>\n<g></svg>", "line 2"),
    "cut short": (PICTURES["png"][:70], "damaged"),
    "huge": (saved(Image.new("1", (8000, 8000)), "PNG"), "50 million pixels"),
    "no size": (svg(size=""), "has no size"),
    "linked": (svg('<image xlink:href="photo.png" width="9" height="9"/>'), "refers to 'photo.png'"),
    "filter": (svg('<filter id="f"><feImage href="photo.png"/></filter>'), "refers to 'photo.png'"),
    "unfolding": (svg(f'<g id="g0"/>{UNFOLDING}'), "unfolds"),
    "circular": (svg('<g id="g"><use href="#g"/></g>'), "unfolds"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_file_gets_its_reason(name):
    data, message = REFUSED[name]
    with pytest.raises(InputError, match=message):
        image_figure(data, "")


def test_an_entity_cannot_bring_in_a_file(tmp_path):
    (other := tmp_path / "other.txt").write_text("words")
    with pytest.raises(InputError):
        image_figure(
            f'<!DOCTYPE svg [<!ENTITY e SYSTEM "{other.as_uri()}">]>'.encode() + svg("<text>&e;</text>"), ""
        )
