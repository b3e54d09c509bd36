{# Scans are read by position: each sheet must fill its page exactly. #}
{% extends "base.typ" %}
{% import "parts.typ" as parts %}
{% block heading %}{% endblock %}
{% block body %}
{% for sheet in page.sheets %}
#page(margin: 0mm, footer: none, place(top + left, {{ parts.image(sheet) }}))
{% endfor %}
{% endblock %}
