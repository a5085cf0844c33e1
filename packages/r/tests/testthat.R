library(testthat)
library(birthspan)

if (is.na(bs_program())) {
  message("The tests need the program birthspan: set BIRTHSPAN, or put it on the PATH.")
} else {
  tests <- as.data.frame(test_check("birthspan", stop_on_warning = TRUE))
  cat(sum(!tests$skipped), "tests passed,", sum(tests$skipped), "skipped\n")
}
