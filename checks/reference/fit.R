# Prints R's least-squares AR fit and forecast for the last column of a file.
# Arguments: the file, the order and the horizon. compute.py calls it.
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[1])
values <- data[[ncol(data)]]

fit <- ar.ols(
  values,
  aic = FALSE, order.max = as.integer(arguments[2]), intercept = FALSE
)
forecast <- predict(fit, newdata = values, n.ahead = as.integer(arguments[3]))

results <- list(
  ar = fit$ar,
  sigma2 = fit$var.pred,
  forecast = forecast$pred,
  forecast_se = forecast$se
)
for (name in names(results)) {
  cat(name, sprintf("%.17g", results[[name]]), "\n")
}
