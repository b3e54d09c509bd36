#set document(title: {{ [page.front.title, page.front.subtitle, page.front.variant] | select | join(" · ") | literal }}, date: none)
{% include "style.typ" %}
{% include "maths.typ" %}
{% set number = 20 | drawn_page_number %}
#set page(footer: {
  set text(9pt)
  [{{ page.front.footer }}#h(1fr){% if number %}#{{ number }}{% else %}Page #context counter(page).display("1 of 1", both: true){% endif %}]
})
{% include "custom.typ" %}
{% if page.frame %}
#set page(width: {{ page.frame.width }}mm, height: {{ page.frame.height }}mm, margin: (top: {{ page.frame.top }}mm, x: {{ page.frame.side }}mm, bottom: {{ page.frame.bottom }}mm))
{% endif %}
{% block heading %}
{% include "heading.typ" %}
{% endblock %}
{% block body %}{% endblock %}
