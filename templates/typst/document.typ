{% extends "base.typ" %}
{% import "parts.typ" as parts %}
{% block body %}
{% for kind, content in page.blocks %}
{% if kind == "heading" %}#bar[#strong[{{ content }}]][]
{% elif kind == "page" %}#pagebreak()#bar[#strong[{{ content }}]][]
{% elif kind == "paragraph" %}#par[{{ content }}]
{% elif kind == "step" %}{{ parts.step(content) }}
{% elif kind == "figure" %}#centred({{ parts.image(content) }})
{% else %}{{ parts.table(content) }}
{% endif %}
{% endfor %}
{% endblock %}
