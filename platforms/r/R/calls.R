# Writes advice as a call of R's own, with the names that the caller has for the data.

known_options <- c("order", "seasonal", "transform", "mean", "drift", "regressors", "fix")

with_calls <- function(report, origin) {
  if (is.null(origin) || is.null(report[["model"]]) || !report$kind %in% c("diagnosis", "improvement")) {
    return(report)
  }
  as_call <- function(options) host_call(parse_options(options), report$series$period, origin)
  if (!is.null(report$advice[["options"]])) {
    report$advice$call <- vapply(report$advice$options, function(options) {
      if (is.na(options) || !nzchar(options)) NA_character_ else as_call(paste(report$model$options, options))
    }, "", USE.NAMES = FALSE)
  }
  if (!is.null(report$improvement)) report$improvement$call <- as_call(report$model$options)
  report
}

# As on the command line, a later option replaces an earlier one, and lists grow until they meet none.
parse_options <- function(options) {
  words <- matches("(?:'[^']*'|\"[^\"]*\"|\\\\.|[^\\s'\"])+", options)
  words <- gsub("'([^']*)'|\"([^\"]*)\"|\\\\(.)", "\\1\\2\\3", words, perl = TRUE)
  model <- list()
  for (pair in split(words, cumsum(startsWith(words, "--")))) {
    name <- sub("^--(no-)?", "", pair[1])
    if (length(pair) == 1) {
      model[[name]] <- !startsWith(pair, "--no-")
    } else if (name %in% c("regressors", "fix")) {
      items <- c(model[[name]], matches('"(?:[^"]|"")*"[^,]*|[^,]+', pair[2]))
      model[[name]] <- unique(items[seq_along(items) > max(0, which(items == "none"))])
    } else {
      model[[name]] <- pair[2]
    }
  }
  model
}

matches <- function(pattern, text) regmatches(text, gregexpr(pattern, text, perl = TRUE))[[1]]

host_call <- function(model, period, origin) {
  stated <- utils::modifyList(list(order = "0,0,0", seasonal = "0,0,0", transform = "none", drift = FALSE), model)
  order <- as.numeric(strsplit(stated$order, ",")[[1]])
  seasonal <- as.numeric(strsplit(stated$seasonal, ",")[[1]])
  differences <- order[2] + seasonal[2]
  has_mean <- if (is.null(stated$mean)) differences == 0 else stated$mean
  # After one difference, a mean and a drift are the same model.
  has_drift <- stated$drift || (has_mean && differences > 0)
  has_mean <- has_mean && differences == 0
  counts <- c(order[-2], seasonal[-2])
  free <- c(paste0(rep(c("ar", "ma", "sar", "sma"), counts), sequence(counts)), if (has_mean) "mean")
  held <- stats::setNames(as.numeric(sub(".*=", "", stated$fix)), sub("=[^=]*$", "", stated$fix))
  if (!r_can_fit(stated) || !all(names(held) %in% free) || (has_drift && differences > 1)) {
    return(residua_call(model, origin))
  }

  fixed <- if (length(held)) c(unname(held[free]), if (has_drift) NA)
  arima_call(stated, order, seasonal, !has_mean && differences == 0, has_drift, fixed, period, origin)
}

arima_call <- function(stated, order, seasonal, omits_mean, has_drift, held, period, origin) {
  lambda <- switch(stated$transform, none = NULL, log = "0", sqrt = "0.5", stated$transform)
  xreg <- xreg_code(stated$regressors, period, origin)
  fixed <- deparse1(held, control = NULL)
  if (!is.null(xreg)) fixed <- sprintf("c(%s, rep(NA, NCOL(%s)))", fixed, xreg)
  if (period != origin$frequency) seasonal <- list(order = seasonal, period = as.numeric(period))
  arguments <- c(
    order = deparse1(order), seasonal = if (stated$seasonal != "0,0,0") deparse1(seasonal), xreg = xreg,
    include.mean = if (omits_mean) "FALSE", include.drift = if (has_drift) "TRUE",
    lambda = lambda, if (length(held)) c(fixed = fixed, transform.pars = "FALSE")
  )
  fitter <- if (origin$is_arima && is.null(lambda) && !has_drift) "arima" else "forecast::Arima"
  sprintf("%s(%s, %s)", fitter, origin$x, toString(paste(names(arguments), "=", arguments)))
}

# Innovational outliers and transfer functions depend on the coefficients, so they cannot be columns of xreg.
r_can_fit <- function(model) {
  all(names(model) %in% known_options) && grepl("^(none|log|sqrt|-?[0-9.]+)$", model$transform) &&
    !any(grepl("^(IO[0-9]|transfer\\[|lag\\[)|_lag[0-9]+$", model$regressors))
}

xreg_code <- function(terms, period, origin) {
  if (!length(terms)) {
    return(NULL)
  }
  arguments <- c(
    origin$x, deparse1(terms), if (length(origin$columns)) origin$xreg,
    if (period != origin$frequency) paste("period =", period)
  )
  sprintf("residua::regressors(%s)", toString(arguments))
}

residua_call <- function(model, origin) {
  for (name in intersect(c("regressors", "fix"), names(model))) model[[name]] <- c("none", model[[name]])
  arguments <- paste(chartr("-", "_", names(model)), "=", vapply(model, deparse1, ""))
  sprintf("residua::forecast(%s, refit = TRUE, %s)", origin$fit, toString(arguments))
}
