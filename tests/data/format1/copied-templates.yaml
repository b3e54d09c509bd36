title: Sample midterm
bank: bank
templates: copied-templates
questions: [sample-joist]
