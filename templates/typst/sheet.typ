{# Scans are read by position: each sheet must fill its page exactly. #}
{% extends "base.typ" %}
{% import "parts.typ" as parts %}
{% block heading %}{% endblock %}
{% block body %}
{% for sheet, lines in page.layers %}
#page(margin: 0mm, footer: none)[
#place(top + left, {{ parts.image(sheet) }})
{% for line in lines %}
#place(top + left, dx: {{ line.x }}mm, dy: {{ line.y }}mm, text({{ line.size }}mm, top-edge: "baseline"{% if line.bold %}, weight: "bold"{% endif %})[{{ line.text }}])
{% endfor %}
]
{% else %}
{% for sheet in page.sheets %}
#page(margin: 0mm, footer: none, place(top + left, {{ parts.image(sheet) }}))
{% endfor %}
{% endfor %}
{% endblock %}
