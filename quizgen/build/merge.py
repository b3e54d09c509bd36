"""Joining PDFs into one. The whole result is held in memory until it is saved."""

import io
from collections.abc import Iterable
from pathlib import Path


def merge(sources: Iterable[Path | bytes], target: Path, *, duplex: bool = False) -> None:
    """Write the sources in order. With `duplex`, blank pages make each begin on a fresh sheet of paper."""
    import pikepdf

    with pikepdf.new() as merged:
        tree = merged.Root.Pages
        for source in sources:
            # Pages are copied whole, so each source is closed before the next is opened.
            with pikepdf.open(io.BytesIO(source) if isinstance(source, bytes) else source) as part:
                if duplex and len(part.pages) % 2:
                    paper = pikepdf.Rectangle(part.pages[-1].mediabox)
                    part.add_blank_page(page_size=(paper.width, paper.height))
                # `merged.pages.extend` does the same, but slows with every page that is already there.
                for page in part.pages:
                    copy = merged.copy_foreign(page.obj)
                    copy.Parent = tree
                    tree.Kids.append(copy)
        tree.Count = len(tree.Kids)
        # Answer sheets are read by position, so a viewer should not shrink them to fit.
        merged.Root.ViewerPreferences = pikepdf.Dictionary(PrintScaling=pikepdf.Name("/None"))
        with target.open("wb") as stream:
            # A fixed id keeps the bytes reproducible. With `deterministic_id`, a full disk aborts Python.
            merged.save(stream, min_version="1.7", static_id=True)
