"""What every output needs to know about how an item is shown."""

from quizgen.questions.question import Item, Option


def has_diagram_options(item: Item) -> bool:
    return any(option.figure for option in item.options)


def right_option(item: Item) -> Option:
    return next(option for option in item.options if option.correct)
