"""A second simulator that shares nothing with the first: opaque marks drawn by Pillow on the real PDF.

It knows a sheet only by the public `bubbles` of exam.json, as another program would.
"""

import io
import math

import numpy as np
import pypdfium2 as pdfium
from PIL import Image, ImageDraw, ImageFilter, ImageOps

ZIGZAGS = ("zigzag", "wide zigzag", "upright zigzag")
STYLES = ("fill", "small fill", "large fill", *ZIGZAGS, "spiral", "tick", "long tick", "cross", "slash")
DEFECTS = (
    "skew",
    "upside down",
    "sideways",
    "shrunk",
    "stretched",
    "cropped",
    "corner",
    "perspective",
    "gradient",
    "blur",
    "noise",
    "specks",
    "streaks",
    "fold",
    "faded",
    "show-through",
    "jpeg",
)


def rasterise(pdf, dpi=200):
    document = pdfium.PdfDocument(pdf)
    pages = [page.render(scale=dpi / 72).to_pil().convert("RGB") for page in document]
    document.close()
    return pages


def draw_mark(image, dpi, bubble, style, colour, rng, width=0.45):
    """`bubble` is an entry of `bubbles`. `width` is the pen's, in millimetres."""
    px = dpi / 25.4
    x, y = ((bubble[axis] + rng.uniform(-0.3, 0.3)) * px for axis in "xy")
    r, draw = bubble["r"] * px, ImageDraw.Draw(image)
    if "fill" in style:
        r *= {"fill": 0.92, "small fill": 0.6, "large fill": 1.15}[style]
        draw.ellipse((x - r, y - r, x + r, y + r), fill=colour)
        return
    shaky = np.array([((-1) ** n, n / 5 - 1) for n in range(11)]) * 0.95 + rng.uniform(-0.15, 0.15, (11, 2))
    strokes = {
        "zigzag": [[(0.8 * (-1) ** n, -0.7 + 0.2 * n) for n in range(8)]],
        "wide zigzag": [shaky],
        "upright zigzag": [shaky[:, ::-1]],
        "spiral": [[(t / 100 * math.cos(t / 4), t / 100 * math.sin(t / 4)) for t in range(90)]],
        "tick": [[(-0.6, 0), (-0.15, 0.55), (0.7, -0.7)]],
        "long tick": [[(-0.9, -0.1), (-0.2, 0.7), (1.4, -1.4)]],
        "cross": [[(-0.9, -0.9), (0.9, 0.9)], [(-0.9, 0.9), (0.9, -0.9)]],
        "large cross": [[(-1.4, -1.4), (1.4, 1.4)], [(-1.4, 1.4), (1.4, -1.4)]],
        "slash": [[(-0.9, 1), (0.9, -1)]],
        "circle": [[(1.25 * math.cos(t / 5), 1.25 * math.sin(t / 5)) for t in range(33)]],
        "dot": [[(-0.1, 0), (0.1, 0)]],
    }[style]
    for stroke in strokes:
        draw.line([(x + r * u, y + r * v) for u, v in stroke], colour, round(width * px), joint="curve")


def degrade(image, dpi, defects, rng):
    """The image with these defects, applied in the order in which paper meets them."""
    px = dpi / 25.4
    image = image.copy()
    width, height = image.size
    if "show-through" in defects:
        back = ImageOps.mirror(image).filter(ImageFilter.GaussianBlur(0.3 * px))
        image = _times(image, 0.9 + np.asarray(back) / 2550)
    if "faded" in defects:
        image = image.point(lambda level: 80 + level * 0.62)
    if "corner" in defects:
        x, y = rng.choice([0, width]), rng.choice([0, height])
        ImageDraw.Draw(image).rectangle((x - 24 * px, y - 24 * px, x + 24 * px, y + 24 * px), "white")
    if "fold" in defects:
        distance = (np.arange(height) / px - rng.uniform(80, 130)) / 0.35
        image = _times(image, (1 - 0.3 * np.exp(-(distance**2)))[:, None, None])
    if "shrunk" in defects:
        page, share = Image.new("RGB", image.size, "white"), rng.uniform(0.75, 0.95)
        page.paste(image.resize((int(width * share), int(height * share)), Image.LANCZOS), (20, 30))
        image = page
    if "stretched" in defects:
        image = image.resize((width, int(height * rng.uniform(0.93, 1.07))), Image.BICUBIC)
    if "cropped" in defects and "corner" not in defects:  # A4 on a Letter scanner
        image = image.crop((0, 0, width, image.height - int(18 * px)))
    if "skew" in defects:
        image = image.rotate(rng.uniform(-7, 7), Image.BILINEAR, expand=True, fillcolor="white")
    if "streaks" in defects:
        for x in rng.uniform(25, 150, 3) * px:
            ImageDraw.Draw(image).line((x, 0, x, image.height), (90, 90, 90), round(0.25 * px))
    if "upside down" in defects:
        image = image.rotate(180)
    if "sideways" in defects:
        image = image.rotate(90, expand=True)
    if "perspective" in defects:
        outward = np.array([(-1, -1), (-1, 1), (1, 1), (1, -1)])
        image = _perspective(image, (outward + 1) / 2 + outward * rng.uniform(0.02, 0.16, (4, 2)), rng)
    if "gradient" in defects:
        y, x = np.ogrid[0 : 1 : image.height * 1j, 0 : 1 : image.width * 1j]
        image = _times(image, (1 - 0.3 * x - 0.25 * y**2)[..., None])
    if "blur" in defects:
        image = image.filter(ImageFilter.GaussianBlur(rng.uniform(0.08, 0.2) * px))
    pixels = np.array(image)
    if "noise" in defects:
        noise = rng.uniform(5, 14) * rng.standard_normal((*pixels.shape[:2], 1), np.float32)
        pixels = np.clip(pixels + noise, 0, 255).astype(np.uint8)
    if "specks" in defects:
        pixels[rng.random(pixels.shape[:2], np.float32) < 0.002] = 0
    image = Image.fromarray(pixels)
    if "jpeg" in defects:
        image.save(stream := io.BytesIO(), "JPEG", quality=int(rng.integers(20, 60)))
        image = Image.open(stream)
    return image


def _times(image, light):
    return Image.fromarray((np.asarray(image) * light.astype(np.float32)).astype(np.uint8))


def _perspective(image, corners, rng):
    """The picture whose corners lie at these shares of the page's size, on a brown desk."""
    size = np.array(image.size) * 1.15
    rows, targets = [], (corners * image.size).ravel()
    for (x, y), (u, v) in zip(
        np.array([(0, 0), (0, 1), (1, 1), (1, 0)]) * size, targets.reshape(4, 2), strict=True
    ):
        rows += [[x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y]]
    desk = tuple(int(level * rng.uniform(0.9, 1.1)) for level in (120, 85, 55))
    terms = np.linalg.solve(rows, targets).tolist()
    return image.transform(tuple(size.astype(int)), Image.PERSPECTIVE, terms, Image.BILINEAR, fillcolor=desk)
