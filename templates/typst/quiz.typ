{% extends "base.typ" %}
{% import "parts.typ" as parts %}
{% block body %}
{% for question in page.questions %}
{{ parts.question(question) }}
{% endfor %}
{% endblock %}
