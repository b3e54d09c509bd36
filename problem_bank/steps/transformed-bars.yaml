# n and A_s for n_bars steel bars of diameter d_bar in concrete.
steps:
  n:
    say: At the same strain, steel carries $n$ times the stress of concrete, so it counts as $n$ times its area.
    is: E_s / E_c
    mistakes:
      ratio-omitted: {is: 1, say: "The bars were not transformed: they were taken to be no stiffer than the concrete."}
  A_s:
    say: Together the bars have an area
    is: n_bars * pi * d_bar**2 / 4
    mistakes:
      one-bar-for-all: pi * d_bar**2 / 4
      diameter-for-radius: {is: n_bars * pi * d_bar**2, say: "In a bar's area, its diameter was used as its radius."}
