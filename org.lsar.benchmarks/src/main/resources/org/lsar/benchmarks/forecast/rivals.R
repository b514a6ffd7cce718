# The rivals in the forecast benchmarks, with their default settings.
#
# rivals.R METHOD INPUT PERIOD HORIZON   forecast each line of numbers in a file
# rivals.R version
#
# For each series it prints a line: the processor seconds, the forecasts, and
# the lower and the upper 95% bounds. Gaps are filled before the clock starts.

suppressMessages(library(forecast))

methods <- list(
  auto.arima = function(y, ...) forecast(auto.arima(y), ...),
  ets = function(y, ...) forecast(ets(y), ...),
  stlf = stlf,
  thetaf = thetaf
)

forecast_all <- function(method, input, period, horizon) {
  series <- lapply(strsplit(readLines(input), " "), function(line) {
    na.interp(ts(as.numeric(line), frequency = as.integer(period)))
  })
  run <- function(y) {
    suppressWarnings(methods[[method]](y, h = as.integer(horizon), level = 95))
  }
  run(series[[1]]) # The first call loads code.
  for (y in series) {
    seconds <- system.time(gcFirst = FALSE, ahead <- run(y))[["user.self"]]
    numbers <- c(seconds, ahead$mean, ahead$lower, ahead$upper)
    writeLines(paste(sprintf("%.10g", numbers), collapse = " "))
  }
}

arguments <- as.list(commandArgs(trailingOnly = TRUE))
if (arguments[[1]] == "version") {
  version <- packageVersion("forecast")
  cat(sprintf("R %s with forecast %s", getRversion(), version))
} else {
  do.call(forecast_all, arguments)
}
