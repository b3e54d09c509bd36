#show heading: set text(fill: navy)
