title: Drill <b>words</b> & </script>
topics: [drill-words]
difficulty: 2
minutes: 2
parts:
  - kind: truefalse
    right: [Bending stress is zero at the neutral axis.]
    wrong: {drill-peak: [Bending stress is greatest at the neutral axis.]}
    why: Strain grows with the distance from the axis.
mistakes:
  drill-peak: {title: Peak at the <i>axis</i>, feedback: "The stress there is <u>zero</u>."}
