# Rscript run.R pdf|moodle VARIANTS OUT, from this folder.
library(exams)
arguments <- commandArgs(trailingOnly = TRUE)
source("problems.R")
exercise <- readLines("exercise.Rnw")
files <- file.path(tempdir(), sprintf("problem%02d.Rnw", seq_along(problems)))
for (n in seq_along(files)) writeLines(gsub("NUMBER", n, exercise), files[n])
set.seed(1)
variants <- as.integer(arguments[2])
if (arguments[1] == "pdf") {
  exams2pdf(files, n = variants, dir = arguments[3], template = normalizePath("quiz.tex"))
} else {
  exams2moodle(files, n = variants, dir = arguments[3])
}
