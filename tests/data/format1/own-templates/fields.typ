{# Prints every field under its name in the release, as Class.field=value. #}
{% macro Student(it) %}
{{ "Student.id=" }}{{ it.id }}#linebreak()
{{ "Student.name=" }}{{ it.name }}#linebreak()
{{ "Student.email=" }}{{ it.email }}#linebreak()
{{ "Student.login=" }}{{ it.login }}#linebreak()
{{ "Student.lms_id=" }}{{ it.lms_id }}#linebreak()
{{ "Student.section=" }}{{ it.section }}#linebreak()
{% endmacro %}
{% macro Figure(it) %}
{{ "Figure.svg=" }}{{ it.svg | length }}#linebreak()
{{ "Figure.alt=" }}{{ it.alt }}#linebreak()
{{ "Figure.width=" }}{{ it.width }}#linebreak()
{{ "Figure.height=" }}{{ it.height }}#linebreak()
{{ "Figure.collisions=" }}{% for each in it.collisions %}{{ each }} {% endfor %}#linebreak()
#image({{ it | source }}, width: 20mm, alt: {{ it.alt | literal }})
{% endmacro %}
{% macro Criterion(it) %}
{{ "Criterion.text=" }}{{ it.text }}#linebreak()
{{ "Criterion.points=" }}{{ it.points | points }}#linebreak()
{% endmacro %}
{% macro Table(it) %}
{{ "Table.header=" }}{% for each in it.header %}{{ each }} {% endfor %}#linebreak()
{{ "Table.rows=" }}{% for row in it.rows %}{% for each in row %}{{ each }} {% endfor %}{% endfor %}#linebreak()
{% endmacro %}
{% macro Front(it) %}
{{ "Front.title=" }}{{ it.title }}#linebreak()
{{ "Front.footer=" }}{{ it.footer }}#linebreak()
{{ "Front.subtitle=" }}{{ it.subtitle }}#linebreak()
{{ "Front.institution=" }}{{ it.institution }}#linebreak()
{{ "Front.course=" }}{{ it.course }}#linebreak()
{{ "Front.facts=" }}{% for each in it.facts %}{{ each }} {% endfor %}#linebreak()
{{ "Front.instructions=" }}{% for each in it.instructions %}{{ each }} {% endfor %}#linebreak()
{{ "Front.variant=" }}{{ it.variant }}#linebreak()
{{ "Front.student=" }}#linebreak(){% if it.student %}{{ Student(it.student) }}{% endif %}
{{ "Front.name_line=" }}{{ it.name_line }}#linebreak()
{% endmacro %}
{% macro StepView(it) %}
{{ "StepView.say=" }}{{ it.say }}#linebreak()
{{ "StepView.lines=" }}{% for each in it.lines %}{{ each }} {% endfor %}#linebreak()
{{ "StepView.hang=" }}{{ it.hang }}#linebreak()
{% endmacro %}
{% macro OptionView(it) %}
{{ "OptionView.label=" }}{{ it.label }}#linebreak()
{{ "OptionView.content=" }}{{ it.content }}#linebreak()
{{ "OptionView.figure=" }}#linebreak(){% if it.figure %}{{ Figure(it.figure) }}{% endif %}
{% endmacro %}
{% macro Blank(it) %}
{{ "Blank.before=" }}{{ it.before }}#linebreak()
{{ "Blank.unit=" }}{{ it.unit }}#linebreak()
{{ "Blank.beside=" }}{{ it.beside }}#linebreak()
{% endmacro %}
{% macro Remark(it) %}
{{ "Remark.label=" }}{{ it.label }}#linebreak()
{{ "Remark.content=" }}{{ it.content }}#linebreak()
{{ "Remark.feedback=" }}{{ it.feedback }}#linebreak()
{% endmacro %}
{% macro Exhibit(it) %}
{{ "Exhibit.table=" }}#linebreak(){% if it.table %}{{ Table(it.table) }}{% endif %}
{{ "Exhibit.table_width=" }}{{ it.table_width }}#linebreak()
{{ "Exhibit.figure=" }}#linebreak(){% if it.figure %}{{ Figure(it.figure) }}{% endif %}
{{ "Exhibit.abreast=" }}{{ it.abreast }}#linebreak()
{% endmacro %}
{% macro Model(it) %}
{{ "Model.text=" }}{{ it.text }}#linebreak()
{{ "Model.exhibit=" }}#linebreak(){% if it.exhibit %}{{ Exhibit(it.exhibit) }}{% endif %}
{{ "Model.rubric=" }}#linebreak(){% for each in it.rubric %}{{ Criterion(each) }}{% endfor %}
{% endmacro %}
{% macro Working(it) %}
{{ "Working.steps=" }}#linebreak(){% for each in it.steps %}{{ StepView(each) }}{% endfor %}
{{ "Working.answer=" }}{{ it.answer }}#linebreak()
{{ "Working.model=" }}#linebreak(){% if it.model %}{{ Model(it.model) }}{% endif %}
{{ "Working.remarks_title=" }}{{ it.remarks_title }}#linebreak()
{{ "Working.remarks=" }}#linebreak(){% for each in it.remarks %}{{ Remark(each) }}{% endfor %}
{% endmacro %}
{% macro ItemView(it) %}
{{ "ItemView.number=" }}{{ it.number }}#linebreak()
{{ "ItemView.kind=" }}{{ it.kind }}#linebreak()
{{ "ItemView.points=" }}{{ it.points | points }}#linebreak()
{{ "ItemView.marks=" }}{{ it.marks }}#linebreak()
{{ "ItemView.prompt=" }}{% for each in it.prompt %}{{ each }} {% endfor %}#linebreak()
{{ "ItemView.options=" }}#linebreak(){% for each in it.options %}{{ OptionView(each) }}{% endfor %}
{{ "ItemView.columns=" }}{{ it.columns }}#linebreak()
{{ "ItemView.aside=" }}{{ it.aside }}#linebreak()
{{ "ItemView.blank=" }}#linebreak(){% if it.blank %}{{ Blank(it.blank) }}{% endif %}
{{ "ItemView.exhibit=" }}#linebreak(){% if it.exhibit %}{{ Exhibit(it.exhibit) }}{% endif %}
{{ "ItemView.space=" }}{{ it.space }}#linebreak()
{{ "ItemView.keep=" }}{{ it.keep }}#linebreak()
{{ "ItemView.working=" }}#linebreak(){% if it.working %}{{ Working(it.working) }}{% endif %}
{% endmacro %}
{% macro QuestionView(it) %}
{{ "QuestionView.number=" }}{{ it.number }}#linebreak()
{{ "QuestionView.title=" }}{{ it.title }}#linebreak()
{{ "QuestionView.points=" }}{{ it.points | points }}#linebreak()
{{ "QuestionView.marks=" }}{{ it.marks }}#linebreak()
{{ "QuestionView.stem=" }}{% for each in it.stem %}{{ each }} {% endfor %}#linebreak()
{{ "QuestionView.figure=" }}#linebreak(){% if it.figure %}{{ Figure(it.figure) }}{% endif %}
{{ "QuestionView.beside=" }}{{ it.beside }}#linebreak()
{{ "QuestionView.items=" }}#linebreak(){% for each in it.items %}{{ ItemView(each) }}{% endfor %}
{{ "QuestionView.space=" }}{{ it.space }}#linebreak()
{{ "QuestionView.keep=" }}{{ it.keep }}#linebreak()
{{ "QuestionView.keep_space=" }}{{ it.keep_space }}#linebreak()
{{ "QuestionView.keep_stem=" }}{{ it.keep_stem }}#linebreak()
{{ "QuestionView.figures=" }}#linebreak(){% for each in it.figures %}{{ Figure(each) }}{% endfor %}
{% endmacro %}
{% macro KeyCell(it) %}
{{ "KeyCell.number=" }}{{ it.number }}#linebreak()
{{ "KeyCell.answer=" }}{{ it.answer }}#linebreak()
{% endmacro %}
{% macro OpenAnswer(it) %}
{{ "OpenAnswer.number=" }}{{ it.number }}#linebreak()
{{ "OpenAnswer.title=" }}{{ it.title }}#linebreak()
{{ "OpenAnswer.points=" }}{{ it.points | points }}#linebreak()
{{ "OpenAnswer.model=" }}#linebreak(){% if it.model %}{{ Model(it.model) }}{% endif %}
{% endmacro %}
{% macro KeyView(it) %}
{{ "KeyView.title=" }}{{ it.title }}#linebreak()
{{ "KeyView.points=" }}{{ it.points | points }}#linebreak()
{{ "KeyView.rows=" }}#linebreak(){% for row in it.rows %}{% for each in row %}{{ KeyCell(each) }}{% endfor %}{% endfor %}
{{ "KeyView.open=" }}#linebreak(){% for each in it.open %}{{ OpenAnswer(each) }}{% endfor %}
{% endmacro %}
{% macro Page(it) %}
{{ "Page.front=" }}#linebreak(){% if it.front %}{{ Front(it.front) }}{% endif %}
{{ "Page.questions=" }}#linebreak(){% for each in it.questions %}{{ QuestionView(each) }}{% endfor %}
{{ "Page.solutions=" }}#linebreak(){% for each in it.solutions %}{{ QuestionView(each) }}{% endfor %}
{{ "Page.keys=" }}#linebreak(){% for each in it.keys %}{{ KeyView(each) }}{% endfor %}
{{ "Page.sheets=" }}#linebreak(){% for each in it.sheets %}{{ Figure(each) }}{% endfor %}
{{ "Page.blocks=" }}{{ it.blocks | length }}#linebreak()
{% endmacro %}
