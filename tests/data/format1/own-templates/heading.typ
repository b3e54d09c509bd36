{% import "fields.typ" as fields %}
#image("logo.png", height: 8mm)
{% include "bundled/heading.typ" %}
{{ "paper=" }}{{ paper }}

{{ fields.Page(page) }}
