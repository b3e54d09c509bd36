"""What every output needs to know about how an item is shown."""

from quizgen.questions.question import Item, Option


def is_true_false(item: Item) -> bool:
    """Whether its options are True and False. They are marked like any others, but shown without letters."""
    return item.kind == "truefalse"


def has_diagram_options(item: Item) -> bool:
    return any(option.figure for option in item.options)


def right_option(item: Item) -> Option:
    return next(option for option in item.options if option.correct)


def part_letter(item: Item) -> str:
    """The "a" of item 3a. A question's only item has none."""
    return item.number.lstrip("0123456789")
