{% extends "base.typ" %}
{% import "parts.typ" as parts %}
{% block body %}
{% for question in page.questions %}{{ parts.question(question) }}{% endfor %}
#pagebreak()
{{ parts.key(page.keys[0]) }}
{% if page.solutions %}#block(above: 10mm, sticky: true, text(15pt)[*Worked solutions*]){% endif %}
{% for question in page.solutions %}{{ parts.question(question) }}{% endfor %}
{% endblock %}
