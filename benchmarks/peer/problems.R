# The 13 problems of the default exam, for R/exams. Each has one figure and one single-choice part,
# so R/exams has less to do than quizgen, which asks every part and proves each key.

pick <- function(from, to, by) sample(seq(from, to, by), 1)

problem <- function(text, key, unit, formula, section, supports = c(0, 1)) {
  list(text = text, key = key, unit = unit, formula = formula, section = section, supports = supports)
}

box <- function(b, h, bottom = 0, x = 0) c(x - b / 2, bottom, x + b / 2, bottom + h)

# Height of the centroid, and moment of inertia about it, of boxes with modular ratios n.
properties <- function(boxes, n = 1) {
  h <- boxes[, 4] - boxes[, 2]
  area <- n * (boxes[, 3] - boxes[, 1]) * h
  y <- boxes[, 2] + h / 2
  axis <- sum(area * y) / sum(area)
  list(axis = axis, inertia = sum(area * (h^2 / 12 + (y - axis)^2)))
}

problems <- list(
  function(L = pick(3, 6, 0.5), q = pick(2, 9, 0.2), b = pick(100, 200, 10), h = pick(180, 360, 20))
    problem(sprintf("A joist %g mm wide and %g mm deep spans %g m and carries %g kN/m. Find the greatest stress.", b, h, L, q),
            0.75e6 * q * L^2 / (b * h^2), "MPa", "\\frac{3qL^2}{4bh^2}", rbind(box(b, h))),
  function(h = pick(1.2, 3.6, 0.05), t = pick(60, 200, 5))
    problem(sprintf("Planks %g m high and %g mm thick hold back water to their top. Find the greatest stress.", h, t),
            2e3 * 9.81 * h^3 / (3 * sqrt(3) * t^2), "MPa", "\\frac{2\\gamma h^3}{3\\sqrt{3}\\,t^2}", rbind(box(300, t))),
  function(L = pick(0.6, 1.6, 0.1), h = pick(80, 160, 10))
    problem(sprintf("A steel cantilever %g m long and %g mm deep carries its own weight. Find the greatest stress.", L, h),
            3 * 77 * L^2 / h, "MPa", "\\frac{3\\gamma L^2}{h}", rbind(box(80, h)), 0),
  function(a = pick(200, 500, 50), P = pick(1, 6, 0.25), s = pick(80, 160, 10))
    problem(sprintf("A shaft carries %g kN at %g mm from each bearing. Find its least diameter for %g MPa.", P, a, s),
            (32e3 * P * a / (pi * s))^(1 / 3), "mm", "\\sqrt[3]{\\frac{32Pa}{\\pi\\sigma}}", rbind(box(40, 40))),
  function(b = pick(200, 320, 20), h = pick(200, 340, 20), M = pick(20, 120, 5)) {
    boxes <- rbind(box(b, 30), box(30, h, 30))
    with(properties(boxes), problem(
      sprintf("An inverted T of 30 mm plates, %g mm wide with a %g mm web, carries %g kN m. Find the stress at the top.", b, h, M),
      1e6 * M * (h + 30 - axis) / inertia, "MPa", "\\frac{M(h-\\bar y)}{I}", boxes))
  },
  function(b = pick(160, 260, 20), h = pick(80, 150, 10), s = pick(10, 21, 1)) {
    boxes <- rbind(box(25, 75, 0, 12.5 - b / 2), box(25, 75, 0, b / 2 - 12.5), box(b, 25, 75), box(25, h, 100))
    with(properties(boxes), problem(
      sprintf("Boards 25 mm thick form legs of 75 mm, a plate of %g mm and an upright of %g mm. What moment gives %g MPa at the top?", b, h, s),
      1e-6 * s * inertia / (h + 100 - axis), "kN m", "\\frac{\\sigma I}{c}", boxes))
  },
  function(a = pick(40, 160, 2), s = pick(60, 180, 5))
    problem(sprintf("A square of side %g mm bends about a diagonal, with the best cut off its corners. What moment gives %g MPa?", a, s),
            1e-3 * s * 256 / 243 * sqrt(2) * a^3 / 12, "N m", "\\frac{256}{243}\\frac{\\sqrt2\\,a^3}{12}\\sigma", rbind(box(a, a))),
  function(b = pick(24, 60, 4), h = pick(32, 64, 4), s = pick(70, 130, 10)) {
    boxes <- rbind(box(b, 8), box(b, 8, h - 8), box(8, h, 0, -b / 2 - 4), box(8, h, 0, b / 2 + 4))
    with(properties(boxes, c(1, 1, 1.5, 1.5)), problem(
      sprintf("Aluminium strips %g mm wide and brass sides %g mm deep form a box. What moment gives %g MPa in the aluminium?", b, h, s),
      2e-3 * s * inertia / h, "N m", "\\frac{\\sigma I}{c}", boxes))
  },
  function(b = pick(250, 400, 25), d = pick(380, 640, 20), M = pick(60, 320, 5)) {
    steel <- 8 * pi * 25^2
    k <- steel / b * (sqrt(1 + 2 * b * d / steel) - 1)
    problem(sprintf("A cracked concrete beam %g mm wide has four 25 mm bars at %g mm, with $n=8$. Find the steel's stress under %g kN m.", b, d, M),
            8e6 * M * (d - k) / (b * k^3 / 3 + steel * (d - k)^2), "MPa", "\\frac{nM(d-x)}{I}", rbind(box(b, d + 60)))
  },
  function(b = pick(30, 60, 5), t = pick(6, 14, 2), M = pick(600, 3000, 100)) {
    boxes <- rbind(box(b, t), box(b, t, t), box(b, 2 * t, 2 * t), box(b, t, 4 * t), box(b, t, 5 * t))
    with(properties(boxes, c(1, 1.5, 3, 1.5, 1)), problem(
      sprintf("Aluminium and brass strips, %g by %g mm, enclose a steel core twice as thick. Find the radius of curvature under %g N m.", b, t, M),
      0.07 * inertia / M, "m", "\\frac{EI}{M}", boxes))
  },
  function(P = pick(3, 14, 0.5), b = pick(100, 180, 10), h = pick(160, 320, 40))
    problem(sprintf("A cantilever %g mm wide and %g mm deep carries %g kN at its tip. Find the greatest shear stress.", b, h, P),
            1.5e6 * P / (b * h), "kPa", "\\frac{3V}{2bh}", rbind(box(b, h)), 0),
  function(L = pick(2.4, 6, 0.2), q = pick(6, 20, 0.5), b = pick(100, 200, 25))
    problem(sprintf("A beam %g mm wide spans %g m and carries %g kN/m. Find its least depth for 12 MPa in bending and 0.9 MPa in shear.", b, L, q),
            max(sqrt(0.75e6 * q * L^2 / (12 * b)), 750 * q * L / (0.9 * b)), "mm",
            "\\max\\left(\\sqrt{\\frac{6M}{b\\sigma}},\\frac{3V}{2b\\tau}\\right)", rbind(box(b, 2 * b))),
  function(a = pick(0.4, 1.4, 0.1), P = pick(2.4, 12, 0.4), h = pick(140, 260, 10))
    problem(sprintf("A beam %g mm deep carries %g kN at %g m from each support. Find its least width for 12 MPa in bending and 0.8 MPa in shear.", h, P, a),
            max(6e6 * P * a / (12 * h^2), 1500 * P / (0.8 * h)), "mm",
            "\\max\\left(\\frac{6M}{h^2\\sigma},\\frac{3V}{2h\\tau}\\right)", rbind(box(h / 2, h)))
)

draw <- function(drawn) {
  par(mfrow = c(1, 2), mar = rep(0.5, 4))
  plot(NULL, xlim = c(-0.1, 1.1), ylim = c(-0.3, 0.4), axes = FALSE, ann = FALSE)
  rect(0, 0, 1, 0.05)
  points(drawn$supports, -0.04 + 0 * drawn$supports, pch = 2, cex = 2)
  arrows(0:10 / 10, 0.3, y1 = 0.05, length = 0.05)
  boxes <- drawn$section
  plot(NULL, xlim = range(boxes[, c(1, 3)]), ylim = range(boxes[, c(2, 4)]), asp = 1, axes = FALSE, ann = FALSE)
  rect(boxes[, 1], boxes[, 2], boxes[, 3], boxes[, 4], density = 12)
}
