{% extends "base.typ" %}
{% import "parts.typ" as parts %}
{% block body %}
{% for key in page.keys %}
{{ parts.key(key) }}
{% endfor %}
{% endblock %}
