{% extends "base.typ" %}
{% import "parts.typ" as parts %}
{% block body %}
{% for question in page.solutions %}
{{ parts.question(question) }}
{% endfor %}
{% endblock %}
