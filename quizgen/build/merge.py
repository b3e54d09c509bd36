"""Joining PDFs into one. The whole result is held in memory until it is saved."""

import io
from collections.abc import Collection, Iterable
from pathlib import Path


def merge(
    sources: Iterable[Path | bytes], target: Path, *, duplex: bool = False, repeated: Collection[Path] = ()
) -> None:
    """Write the sources in order. The content of those in `repeated` is stored once, however often they come.

    With `duplex`, blank pages make each begin on a fresh sheet of paper, and wide pages are turned upright.
    """
    import pikepdf

    with pikepdf.new() as merged:
        tree = merged.Root.Pages
        stored: dict[Path | bytes, list[pikepdf.Object]] = {}
        for source in sources:
            if source in repeated and source in stored:
                tree.Kids.extend(
                    merged.make_indirect(pikepdf.Dictionary(dict(each.items()))) for each in stored[source]
                )
                continue
            # Pages are copied whole, so each source is closed before the next is opened.
            with pikepdf.open(io.BytesIO(source) if isinstance(source, bytes) else source) as part:
                if duplex and len(part.pages) % 2:
                    paper = pikepdf.Rectangle(part.pages[-1].mediabox)
                    part.add_blank_page(page_size=(paper.width, paper.height))
                # `merged.pages.extend` does the same, but slows with every page that is already there.
                for page in part.pages:
                    copy = merged.copy_foreign(page.obj)
                    copy.Parent = tree
                    if duplex and page.mediabox[2] > page.mediabox[3]:
                        copy.Rotate = (
                            270  # its top to the left, so that its back turns over like a calendar's
                        )
                    tree.Kids.append(copy)
                    if source in repeated:
                        stored.setdefault(source, []).append(copy)
        tree.Count = len(tree.Kids)
        # Answer sheets are read by position, so a viewer should not shrink them to fit.
        merged.Root.ViewerPreferences = pikepdf.Dictionary(PrintScaling=pikepdf.Name("/None"))
        with target.open("wb") as stream:
            # A fixed id keeps the bytes reproducible. With `deterministic_id`, a full disk aborts Python.
            merged.save(stream, min_version="1.7", static_id=True)
