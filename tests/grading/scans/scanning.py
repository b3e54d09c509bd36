"""Simulated printers, scanners and phones."""

from dataclasses import dataclass, replace

import cv2
import numpy as np
from PIL import Image

from tests.grading.scans.marking import PX


@dataclass(frozen=True)
class Capture:
    dpi: int = 200
    mode: str = "grey"  # or colour, threshold, dither
    turn: float = 0  # degrees
    mirrored: bool = False
    shrink: float = 1  # of the print on the paper
    lost_corner: int | None = None
    tilt: float = 0  # the camera's angle from square on, in degrees
    curl: float = 0  # how far the paper rises from the desk, in millimetres
    desk: int | None = None  # its grey; None on a scanner
    shadow: float = 0  # the share of the light that is lost at worst
    blur: float = 0.05  # millimetres
    noise: float = 2  # grey levels
    threshold: int = 150
    quality: int = 85  # of a JPEG
    long_side: int | None = None  # the pixels to which a messaging app shrinks it


def random_capture(rng, device):
    """`device` is "phone", "message" for a photo that an app has shrunk, or a scanner's mode."""
    shared = {
        "mirrored": rng.random() < 0.05,
        "shrink": rng.uniform(0.85, 0.97) if rng.random() < 0.3 else 1,
        "lost_corner": int(rng.integers(4)) if rng.random() < 0.2 else None,
        "quality": int(rng.integers(40, 92)),
    }
    if device == "message":
        photo = random_capture(rng, "phone")
        turn = 90 * rng.integers(4) + rng.uniform(-12, 12)
        return replace(photo, turn=turn, long_side=1280, quality=int(rng.integers(70, 88)))
    if device == "phone":
        return Capture(
            dpi=int(rng.integers(150, 260)),
            mode="colour",
            turn=rng.uniform(0, 360),
            tilt=rng.uniform(0, 25),
            curl=rng.uniform(0, 8),
            desk=int(rng.integers(30, 220)),
            shadow=rng.uniform(0.1, 0.55),
            blur=rng.uniform(0.06, 0.2),
            noise=rng.uniform(2, 6),
            **shared,
        )
    return Capture(
        dpi=int(rng.choice([150, 200, 300, 600], p=[0.35, 0.3, 0.27, 0.08])),
        mode=device,
        turn=90 * rng.integers(4) + rng.uniform(-4, 4),
        shadow=rng.uniform(0, 0.08),
        blur=rng.uniform(0.03, 0.1),
        noise=rng.uniform(1, 5),
        threshold=int(rng.integers(128, 190)),
        **shared,
    )


def capture(paper, how, rng):
    """A picture of `paper`, a grey array at PX pixels to the millimetre."""
    paper = cv2.convertScaleAbs(_misprint(paper, how, rng), alpha=0.9, beta=22)
    grey = _project(paper, how, rng)
    grey = cv2.GaussianBlur(grey, (0, 0), max(0.3, how.blur * how.dpi / 25.4))
    grey = cv2.multiply(grey, _light(grey.shape, how, rng), scale=1 / 255)
    tile = rng.normal(0, how.noise, (509, 509)).round().astype(np.int16)
    noise = np.tile(tile, (grey.shape[0] // 509 + 1, grey.shape[1] // 509 + 1))
    grey = cv2.add(grey, np.ascontiguousarray(noise[: grey.shape[0], : grey.shape[1]]), dtype=cv2.CV_8U)
    if how.long_side:
        shrink = how.long_side / max(grey.shape)
        grey = cv2.resize(grey, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
    if how.mirrored:
        grey = cv2.flip(grey, 1)
    if how.mode == "threshold":
        return Image.fromarray(grey > how.threshold)
    if how.mode == "dither":
        return Image.fromarray(grey).convert("1")
    if how.mode == "colour":
        return Image.fromarray(cv2.merge([cv2.convertScaleAbs(grey, alpha=tint) for tint in (1, 0.96, 0.88)]))
    return Image.fromarray(grey)


def show_through(front, share, back=None):
    """The back of a leaf, blank unless given, with this share of the front's ink showing through."""
    ghost = 1 - share * (1 - cv2.GaussianBlur(front[:, ::-1], (0, 0), 1.2) / 255)
    return (ghost * (255 if back is None else back)).astype(np.uint8)


def _misprint(paper, how, rng):
    height, width = paper.shape
    if how.shrink != 1:
        small = cv2.resize(paper, None, fx=how.shrink, fy=how.shrink, interpolation=cv2.INTER_AREA)
        top, left = (np.subtract(paper.shape, small.shape) * rng.uniform(0, 1, 2)).astype(int)
        paper = np.full_like(paper, 255)
        paper[top : top + small.shape[0], left : left + small.shape[1]] = small
    if how.lost_corner is not None:
        corner = np.array([how.lost_corner % 2 * width, how.lost_corner // 2 * height])
        legs = np.diag(np.where(corner, -1, 1) * rng.uniform(34, 46, 2) * PX)
        torn = np.array([corner, corner + legs[0], corner + legs[1]], np.int32)
        paper = cv2.fillPoly(paper.copy(), [torn], 255 if how.desk is None else how.desk)
    return paper


def _project(paper, how, rng):
    """The paper, bent and seen through a pinhole 400 mm away."""
    size = np.array(paper.shape[::-1]) / PX
    turn, tilt, (axis, bend), phase = (
        np.radians(how.turn),
        np.radians(how.tilt),
        rng.uniform(0, 6.3, 2),
        rng.uniform(0, 6.3),
    )
    rotation = cv2.Rodrigues(tilt * np.array([np.cos(axis), np.sin(axis), 0]))[0]
    rotation = cv2.Rodrigues(np.array([0, 0, turn]))[0] @ rotation

    def seen(points):
        along = (points - size / 2) @ [np.cos(bend), np.sin(bend)] / 150
        lift = how.curl * (0.8 * along**2 + 0.2 * np.sin(4 * along + phase))
        space = np.column_stack([points - size / 2, -lift]) @ rotation.T
        return space[:, :2] * 400 / (400 + space[:, 2:]) * how.dpi / 25.4

    corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * size
    outline = seen(corners)
    border = (0 if how.desk is None else rng.uniform(5, 30)) * how.dpi / 25.4
    low, extent = outline.min(0) - border, (np.ptp(outline, axis=0) + 2 * border).astype(int)
    # Which point of the paper each pixel sees, solved on a coarse grid.
    flat = cv2.getPerspectiveTransform(outline.astype(np.float32), corners.astype(np.float32))
    grid = (
        np.stack(np.meshgrid(*((np.arange(-1, 61) + 0.5) / 60 * n for n in extent)), -1).reshape(-1, 2) + low
    )
    target = cv2.perspectiveTransform(grid[None], flat)[0]
    points = target.copy()
    for _ in range(4):
        near = np.clip(points, -30, size + 30)
        points = target - (cv2.perspectiveTransform(seen(near)[None], flat)[0] - near)
    scale = min(1, 1.3 * how.dpi / 25.4 / PX)
    paper = cv2.resize(paper, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    coarse = (points * PX * scale).reshape(62, 62, 2).astype(np.float32)
    pad = np.rint(extent / 60).astype(int)
    where = cv2.resize(coarse, (extent + 2 * pad).tolist())[pad[1] : -pad[1], pad[0] : -pad[0]]
    return cv2.remap(paper, where, None, cv2.INTER_LINEAR, borderValue=250 if how.desk is None else how.desk)


def _light(shape, how, rng):
    """Light that fades across the picture, and the soft or sharp edge of a shadow."""
    y, x = np.mgrid[-1:1:300j, -1:1:300j]
    fade, edge = (x * np.cos(angle) + y * np.sin(angle) for angle in rng.uniform(0, 6.3, 2))
    shade = 0.5 + 0.5 * np.tanh(
        (edge + 0.1 * np.sin(5 * fade) - rng.uniform(-0.5, 0.5)) / rng.uniform(0.01, 0.15)
    )
    light = 1 - how.shadow * (0.4 * (fade + 1.42) / 2.84 + 0.6 * shade)
    return cv2.resize((255 * light).astype(np.uint8), shape[::-1])


def save(images, path, quality=85):
    """Write pictures as one PDF, TIFF, PNG or JPEG, by the path's suffix."""
    first, *rest = (image.copy() for image in images)  # Pillow keeps a save's options in the image
    options = {
        ".pdf": {"save_all": True, "append_images": rest, "resolution": max(first.size) / 11.7},
        ".tif": {
            "save_all": True,
            "append_images": rest,
            "compression": "group4" if first.mode == "1" else "tiff_lzw",
        },
        ".png": {"compress_level": 1},
        ".jpg": {},
    }[path.suffix]
    lossy = first.mode != "1" and path.suffix in (".pdf", ".jpg")
    first.save(path, **options, **({"quality": quality} if lossy else {}))
    return path
