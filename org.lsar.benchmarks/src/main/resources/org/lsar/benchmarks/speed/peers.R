# The jobs of R in the speed comparison.
#
# peers.R JOB ORDER INPUT ANSWER SECONDS   time a job on little-endian doubles
# peers.R forecast ORDER FILE HORIZON      fit a CSV file and print a forecast
# peers.R version

group_length <- 1000

partials <- function(y, order) {
  drop(pacf(y, lag.max = order, plot = FALSE, na.action = na.pass)$acf)
}

coefficients_of <- function(pacf) {
  Reduce(function(ar, last) c(ar - last * rev(ar), last), pacf, numeric())
}

# The coefficients up to the last lag whose PACF leaves the widened band. This
# is quicker than ar.yw, which builds the lag matrix for its residuals.
chosen_fit <- function(y, order) {
  pacf <- partials(y, order)
  band <- qnorm(1 - 0.005 / order) / sqrt(length(y))
  coefficients_of(head(pacf, max(0, which(abs(pacf) > band))))
}

# Each job prepares its input, and returns the function that is timed.
jobs <- list(
  pacf = function(y, order) {
    function() coefficients_of(partials(y, order))
  },
  css = function(y, order) {
    function() {
      coef(arima(y, c(order, 0, order), include.mean = FALSE, method = "CSS"))
    }
  },
  lm = function(y, order) {
    lags <- embed(y[-length(y)], order)
    target <- y[-seq_len(order)]
    function() .lm.fit(lags, target)$coefficients
  },
  groups = function(y, order) {
    groups <- unname(split(y, (seq_along(y) - 1L) %/% as.integer(group_length)))
    function() lengths(lapply(groups, chosen_fit, order))
  }
)

# Follows the rule of Timing.repeat, and prints the time of each run.
time_job <- function(job, order, input, answer, seconds) {
  y <- readBin(input, "double", file.size(input) / 8, endian = "little")
  work <- jobs[[job]](y, as.integer(order))
  times <- numeric()
  while (sum(times) < as.numeric(seconds) * if (length(times) < 4) 2 else 1) {
    start <- Sys.time()
    result <- work()
    times <- c(times, as.numeric(Sys.time() - start, units = "secs"))
  }
  writeBin(as.double(result), answer, endian = "little")
  writeLines(sprintf("%.9f", times))
}

has_fread <- function() requireNamespace("data.table", quietly = TRUE)

forecast <- function(order, input, horizon) {
  y <- if (has_fread()) {
    data.table::fread(input, nThread = 2)$value
  } else {
    scan(input, skip = 1, quiet = TRUE)
  }
  ar <- chosen_fit(y, as.integer(order))
  newest_first <- rev(tail(y, length(ar))) - mean(y)
  noise <- numeric(as.integer(horizon))
  values <- mean(y) + filter(noise, ar, "recursive", init = newest_first)
  numbers <- paste(sprintf("%.17g", values), collapse = ", ")
  writeLines(sprintf('{"forecast": {"mean": [%s]}}', numbers))
}

print_version <- function() {
  blas <- basename(dirname(extSoftVersion()[["BLAS"]]))
  reader <- if (has_fread()) "data.table::fread" else "scan"
  writeLines(sprintf("R %s with %s and %s.", getRversion(), blas, reader))
}

arguments <- as.list(commandArgs(trailingOnly = TRUE))
switch(arguments[[1]],
  version = print_version(),
  forecast = do.call(forecast, arguments[-1]),
  do.call(time_job, arguments)
)
