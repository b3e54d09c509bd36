"""How much a wrong answer shows about the student who gave it. The record and every output go by this."""

from collections.abc import Sequence

from quizgen.questions.question import Option, Question, WrongValue


def is_firm(wrong: Option | WrongValue) -> bool:
    """Whether a student who gives it is told, and counted, as having made its mistake."""
    return wrong.firm and len(wrong.mistakes) < 2


def is_likely(question: Question, wrong: WrongValue) -> bool:
    """Whether one likely mistake leads to it, even if another does too. Only then does it earn `partial`."""
    return wrong.firm or (len(wrong.mistakes) == 1 and question.mistakes[wrong.mistakes[0]].likely)


def firm_mistakes(question: Question) -> set[str]:
    """The mistakes that an answer to the question can show a student to have made."""
    answers: list[Option | WrongValue] = []
    for item in question.items:
        answers += [*item.options, *item.wrong_values]
    return {name for each in answers if is_firm(each) for name in each.mistakes}


def hedged(feedback: str, mistakes: Sequence[str]) -> str:
    """Feedback that says "may" if it rests on several mistakes."""
    return f"You may have made more than one mistake. {feedback}" if len(mistakes) > 1 else feedback


def told(wrong: Option | WrongValue) -> str:
    """What is said in words to one who gives it. A doubt between mistakes is in its own feedback already."""
    return wrong.feedback if isinstance(wrong, WrongValue) else hedged(wrong.feedback, wrong.mistakes)
