# R's own fits are the oracle: a translated one must have their likelihood and forecasts.
library(forecast)

quick <- function(x) residua::check(x, checks = "ljung-box", lags = 24, replicates = 0)
is_near <- function(ours, theirs, within) length(ours) == length(theirs) && all(abs(ours - theirs) < within)

air <- AirPassengers
set.seed(1)
# The names are those of a built-in regressor, and one that needs quotes.
columns <- matrix(rnorm(288), 144, dimnames = list(NULL, c("td", 'price, "net"')))
gappy <- replace(log(air), c(1, 2, 40, 41, 144), NA)
days <- zoo::zoo(as.numeric(lh), as.Date("2024-01-01") + 0:47)
steps <- 1:48
fits <- list(
  days = arima(days, c(1, 0, 0)),
  skipped_days = arima(days[-c(5, 6, 20)], c(1, 0, 0)),
  no_weekends = arima(replace(days, 0:47 %% 7 > 4, NA), c(1, 0, 0)),
  skipped_weeks = arima(zoo::zoo(as.numeric(lh), as.Date("2024-01-01") + 7 * c(0:9, 11:48)), c(1, 0, 0)),
  expressions = arima(lh, xreg = cbind(steps, sqrt(steps), log(steps))),
  missing_regressor = arima(Nile, c(1, 0, 0), xreg = replace(columns[1:100, 1], 5, NA)),
  reused = Arima(window(log(air), 1956), model = Arima(window(log(air), end = 1955), c(1, 1, 0), include.drift = TRUE)),
  mean = arima(lh, c(1, 0, 1)),
  no_mean = arima(lh - 2.4, c(2, 0, 0), include.mean = FALSE),
  fixed = arima(lh, c(3, 0, 0), fixed = c(NA, 0, NA, 2.5), transform.pars = FALSE),
  walk = arima(log(air), c(0, 1, 0)),
  airline = arima(log(air), c(0, 1, 1), c(0, 1, 1)),
  unnamed = arima(log(air), c(1, 1, 0), xreg = columns[, 1]),
  logs = Arima(air, c(0, 1, 1), c(0, 1, 1), lambda = 0),
  power = Arima(air, c(1, 1, 0), c(1, 0, 0), lambda = 0.3),
  drift = Arima(log(air), c(0, 1, 1), include.drift = TRUE),
  seasonal_drift = Arima(log(air), c(1, 0, 0), c(0, 1, 1), include.drift = TRUE),
  line = Arima(log(air), c(1, 0, 0), xreg = columns, include.drift = TRUE),
  gaps = Arima(gappy, c(1, 0, 0), include.drift = TRUE),
  quarters = Arima(log(UKgas), c(0, 1, 1), c(0, 1, 1)),
  weekdays = Arima(as.numeric(lh), c(0, 0, 0), list(order = c(1, 0, 0), period = 7)),
  automatic = auto.arima(Nile)
)
results <- quick(fits)
print(cbind(ours = ours <- sapply(results, function(each) each$model$logLikelihood), r = sapply(fits, logLik)))
stopifnot(
  # R starts a differenced model from a large variance, and Residua exactly.
  is_near(ours, sapply(fits, logLik), 5e-3),
  results$mean$checks$df == 22, results$fixed$checks$df == 22, results$airline$residuals$n == 131,
  !any(grepl("^Input", unlist(lapply(results, `[[`, "notes")))),
  results$quarters$series$start == "1960-Q1", results$days$series$start == "2024-01-01",
  is.null(results$skipped_days$series$start), "drift" %in% results$reused$model$coefficients$name,
  is_near(results$mean$model$coefficients$estimate, coef(fits$mean), 1e-12),
  is_near(results$airline$model$coefficients$standardError, sqrt(diag(vcov(fits$airline))), 1e-12)
)

# Other models, and a fit whose data have changed since, are checked as residuals.
changed <- lh
others <- list(lm = tslm(log(air) ~ trend), ets = ets(Nile, "ANN"), stale = arima(changed, c(1, 1, 0)))
others$uninvertible <- arima(lh, c(0, 0, 1), fixed = c(2, NA), transform.pars = FALSE)
changed <- rev(changed)
results <- quick(others)
stopifnot(
  sapply(results, function(each) each$residuals$fittedParameters) == c(0, 1, 1, 0),
  results$stale$residuals$n == 47,
  grepl("nly the residuals were checked", sapply(results, function(each) each$notes[1])),
  is_near(results$lm$checks$statistic, Box.test(residuals(others$lm), 24, "Ljung-Box")$statistic, 1e-8)
)

early <- Arima(window(air, end = c(1960, 9)), c(0, 1, 1), xreg = columns[1:141, ], include.drift = TRUE, lambda = 0)
ahead <- as.data.frame(residua::forecast(early, 3, columns[142:144, 2:1], check = FALSE))
stopifnot(
  ahead$time == c("1960-10", "1960-11", "1960-12"),
  is_near(ahead$forecast, as.numeric(forecast(early, xreg = columns[142:144, ])$mean), 1e-4)
)

watched <- residua::monitor(list(fits$logs, fits$logs), list(c(445, 420), ts(c(445, 900), 1961, frequency = 12)))
stopifnot(as.data.frame(watched)$newValues == 2, as.data.frame(watched)$unusualValues == c(0, 1))
stopifnot(residua::backtest(fits$logs, horizon = 1, origins = 20)$kind == "backtest")

stopifnot(as.data.frame(residua::monitor(fits$days, c(2, 3)))$time == c("2024-02-18", "2024-02-19"))
stopifnot(identical(as.numeric(residua::regressors(gappy, "AO1949-03")), as.numeric(1:144 == 3)))

# Advice is run as it stands, and must fit the model that Residua means.
run <- function(code) eval(str2lang(code))
improved <- residua::improve(arima(Nile), replicates = 0)
stopifnot(
  grepl("LS1899", improved$improvement$call),
  is_near(run(improved$improvement$call)$loglik, improved$model$logLikelihood, 1e-3)
)
stopifnot(run(residua::check(arima(lh), replicates = 0)$advice$call[1])$loglik > arima(lh)$loglik + 5)

origin <- list(fit = "fit", x = "air", frequency = 12, is_arima = TRUE)
as_call <- function(options) residua:::host_call(residua:::parse_options(options), 12, origin)
appended <- "--order 1,0,0 --regressors td --order 3,1,0 --regressors none --fix ar2=0 --drift --transform log"
subset <- run(as_call(appended))
stopifnot(
  names(coef(subset)) == c("ar1", "ar2", "ar3", "drift"), coef(subset)[["ar2"]] == 0, subset$lambda == 0,
  as_call("--variance garch") == 'residua::forecast(fit, refit = TRUE, variance = "garch")'
)
