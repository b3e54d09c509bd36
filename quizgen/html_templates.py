"""The Jinja settings of the bundled pages that are read in a browser."""

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment

from quizgen.resources import TEMPLATES


def html_environment(folder: str) -> SandboxedEnvironment:
    """A sandbox over one folder of the bundled templates. It escapes, and an unknown name is an error."""
    return SandboxedEnvironment(
        loader=FileSystemLoader(TEMPLATES / folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
