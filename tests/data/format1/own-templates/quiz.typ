{% extends "bundled/quiz.typ" %}
{% block body %}
{{ super() }}
End of the sample paper.
{% endblock %}
