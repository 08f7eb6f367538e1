# Translates the fits of arima, Arima, auto.arima, ets and lm.

# An MA root on the unit circle is allowed, and rounding may put it just inside.
least_ma_root <- 1 - 1e-9

fit_subject <- function(fit, expression, frame) {
  if (inherits(fit, "Arima")) {
    return(arima_subject(fit, expression, frame))
  }
  if (inherits(fit, "ets")) {
    # Smoothing parameters are the ARMA coefficients of the equivalent ARIMA model.
    estimated <- setdiff(intersect(names(fit$par), c("alpha", "beta", "gamma", "phi")), names(fit$call))
    return(residual_subject(fit$residuals, fit$fitted, length(estimated), paste(fit$method, "is not an ARIMA model")))
  }
  if (inherits(fit, "lm") && !inherits(fit, "mlm")) {
    # A row that was left out stays a gap, so that its neighbours are not taken for a pair.
    if (!is.null(fit$na.action) && !stats::is.ts(fit$residuals)) class(fit$na.action) <- "exclude"
    residuals <- stats::residuals.lm(fit, type = "pearson")
    if (stats::is.ts(fit$residuals)) residuals <- replace(fit$residuals, TRUE, residuals)
    return(residual_subject(residuals, stats::fitted(fit), 0, "this regression is not an ARIMA model"))
  }
  fail("expected a fit of arima, Arima, auto.arima, ets or lm, a series or a data frame, not a ", class(fit)[1],
    "; the residuals of any other model can be given with residuals = TRUE"
  )
}

residual_subject <- function(residuals, fitted, count, obstacle) {
  columns <- if (!is.null(fitted)) cbind(fitted = as.numeric(fitted))
  subject <- series_subject(residuals, "residuals", columns)
  subject$options <- c(subject$options, if (!is.null(fitted)) list(fitted = "fitted"), list(
    residuals = TRUE, fitted_params = count, note = paste0("only the residuals were checked, because ", obstacle)
  ))
  c(subject, obstacle = obstacle)
}

arima_subject <- function(fit, expression, frame) {
  orders <- stats::setNames(as.list(fit$arma), c("p", "q", "sp", "sq", "period", "d", "sd"))
  is_arma <- seq_along(fit$coef) <= sum(fit$arma[1:4])
  # The first d + sD residuals belong to the start-up, and are no forecast errors.
  residuals <- fit$residuals
  residuals[utils::head(which(!is.na(residuals)), max(fit$n.cond, orders$d + orders$period * orders$sd))] <- NA
  data <- as_fitted(arima_data(fit, expression, frame))
  obstacle <- arima_obstacle(fit, data$x)
  if (!is.null(obstacle)) {
    return(residual_subject(residuals, NULL, sum(fit$mask & is_arma), obstacle))
  }

  labels <- names(fit$coef)
  is_column <- seq_along(labels) > length(labels) - if (is.null(data$xreg)) 0 else NCOL(data$xreg)
  columns <- as_columns(data$xreg, length(data$x))
  is_drift <- names(columns) == "drift" & vapply(columns, counts_steps, NA, orders$d + orders$sd > 0)
  is_taken <- names(columns) %in% c("mean", "drift", labels[is_arma]) & !is_drift
  names(columns)[is_taken] <- paste0(names(columns)[is_taken], "_column")
  labels[is_column] <- names(columns)
  labels[!is_arma & !is_column] <- "mean"

  x <- data$x
  if (!stats::is.ts(x) && !has_dates(x)) x <- stats::ts(as.numeric(x), frequency = max(1, orders$period))
  x[rowSums(is.na(columns)) > 0] <- NA
  period <- if (orders$sp + orders$sd + orders$sq > 0) orders$period else period_of(x)
  subject <- series_subject(x, short_name(str2lang(data$name)), if (!all(is_drift)) columns[!is_drift], period)
  free <- labels[fit$mask]
  subject$model <- list(
    order = c(orders$p, orders$d, orders$q), seasonal = c(orders$sp, orders$sd, orders$sq),
    transform = if (is.null(fit$lambda)) "none" else exact(fit$lambda), columns = names(columns)[!is_drift],
    estimates = stats::setNames(fit$coef, labels), free = free,
    covariance = matrix(if (length(fit$var.coef) == length(free)^2) fit$var.coef else NA, length(free), length(free)),
    # Arima's sigma2 has a correction for degrees of freedom, which Residua makes itself where it is needed.
    sigma2 = mean(residuals^2, na.rm = TRUE), converged = !isTRUE(fit$code != 0)
  )
  subject$origin <- list(
    fit = deparse1(expression), x = data$source, xreg = data$xreg_source, columns = subject$model$columns,
    frequency = max(1, stats::frequency(data$x)), is_arima = is.null(fit[["x"]])
  )
  subject
}

# The command skips weekends or nights that never have a value, unless it is told the whole week or day. A fit does not.
period_of <- function(x) {
  if (!has_dates(x) || !anyNA(x)) {
    return(stats::frequency(x))
  }
  days <- as.numeric(diff(stats::time(x))[1], units = "days")
  if (days == 1) 7 else round(1 / days)
}

# Arima(model = ) counts on from the earlier series, with rounding errors. Differences do not see where a count starts.
counts_steps <- function(column, is_differenced) {
  start <- if (is_differenced) column[1] else 1
  isTRUE(all(abs(column - start - seq_along(column) + 1) < 1e-8))
}

# arima() fits as.ts() of a zoo series, which has a gap for each time that it skips.
as_fitted <- function(data) {
  if (inherits(data$x, "zoo") && !has_even_dates(data$x)) {
    data$source <- sprintf(if (has_dates(data$x)) "as.numeric(as.ts(%s))" else "as.ts(%s)", data$source)
    data$x <- if (has_dates(data$x)) as.numeric(stats::as.ts(data$x)) else stats::as.ts(data$x)
  }
  data
}

# Returns the series and the regressors, with the code by which the caller can reach each.
arima_data <- function(fit, expression, frame) {
  within_fit <- function(name) deparse1(call("$", expression, as.name(name)))
  if (!is.null(fit[["x"]])) {
    named <- if (is.null(fit$series)) "" else fit$series[1]
    is_at_hand <- named == make.names(named) && identical(as.numeric(get0(named, frame, "numeric")), as.numeric(fit$x))
    return(list(
      x = fit$x, xreg = fit[["xreg"]], name = if (is_at_hand) named else "value",
      source = if (is_at_hand) named else within_fit("x"), xreg_source = within_fit("xreg")
    ))
  }
  # stats::arima keeps no data. Like its predict method we look them up, and then make sure that they are the same.
  tryCatch(
    {
      x <- eval(fit$call[["x"]], frame)
      xreg <- eval(fit$call[["xreg"]], frame)
      source <- deparse1(fit$call[["x"]])
      if (gives_residuals(fit, x, xreg)) {
        list(x = x, xreg = xreg, name = source, source = source, xreg_source = deparse1(fit$call[["xreg"]]))
      }
    },
    error = function(gone) NULL
  )
}

gives_residuals <- function(fit, x, xreg) {
  has_mean <- length(fit$coef) > sum(fit$arma[1:4]) + if (is.null(xreg)) 0 else NCOL(xreg)
  again <- stats::arima(x, fit$arma[c(1, 6, 2)], list(order = fit$arma[c(3, 7, 4)], period = fit$arma[5]), xreg,
    include.mean = has_mean, fixed = fit$coef, transform.pars = FALSE,
    method = if (is.na(fit$aic)) "CSS" else "ML", n.cond = fit$n.cond
  )
  isTRUE(all.equal(as.numeric(again$residuals), as.numeric(fit$residuals), tolerance = 1e-4))
}

arima_obstacle <- function(fit, x) {
  factors <- split(fit$coef[seq_len(sum(fit$arma[1:4]))], factor(rep(1:4, fit$arma[1:4]), 1:4))
  least_root <- function(coefficients) min(Inf, Mod(polyroot(c(1, coefficients))))
  if (is.null(x)) {
    "arima() keeps no data, and those of its call are gone or have changed"
  } else if (!is.null(fit$lambda) && any(x < 0 | (x == 0 & fit$lambda <= 0), na.rm = TRUE)) {
    "the Box-Cox transform is not defined at some of the values"
  } else if (min(least_root(-factors[[1]]), least_root(-factors[[3]])) <= 1) {
    "the AR part is not stationary"
  } else if (min(least_root(factors[[2]]), least_root(factors[[4]])) < least_ma_root) {
    "the MA part is not invertible"
  }
}
