title: Sample quiz
bank: [..]
scoring: {partial: 50%, negative: 25%}
questions: [sample-span]
