{% set front = page.front %}
#block(width: 100%, stroke: (bottom: 1pt), inset: (bottom: 3mm), below: 4mm)[
#set align(center)
#set par(spacing: 1.8mm)
{% if front.institution %}#par[{{ front.institution }}]{% endif %}
{% if front.course %}#par(text(12pt)[{{ front.course }}]){% endif %}
#par(text({{ 14 if page.frame else 19 }}pt, weight: "bold")[{{ front.title }}])
{% if front.subtitle %}#par(text(13pt, style: "italic")[{{ front.subtitle }}]){% endif %}
{% if front.facts %}#par[{{ front.facts | join("\u00a0 · \u00a0") }}]{% endif %}
]
{% if front.student %}
#block(spacing: 4mm)[Name: {% if front.student.name %}#strong[{{ front.student.name }}]{% elif front.name_line %}#blank(85mm){% endif %} #h(1fr) Student ID: #strong[{{ front.student.id }}]]
{% elif front.name_line %}
#block(above: 9mm, below: 4mm)[Name #blank(2fr) #h(0.5em) Student ID #blank(1fr)]
{% endif %}
{% for paragraph in front.instructions %}
#par(text(10pt)[{% if paragraph == front.notice %}#strong[{{ paragraph }}]{% else %}{{ paragraph }}{% endif %}])
{% endfor %}
