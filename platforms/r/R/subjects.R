# A subject is what is sent to the command: a table, the options that say how to read it, and perhaps a model.
# Unless it is the user's own data frame, the table holds the time, the values and then any regressors.

frame_subject <- function(frame) {
  list(name = "", table = as.data.frame(frame), options = list())
}

series_subject <- function(x, name, xreg = NULL, period = stats::frequency(x)) {
  if (!is.numeric(x) || NCOL(x) != 1 || !length(x)) fail("a series must be one column of numbers")
  columns <- as_columns(xreg, length(x))
  if (name %in% names(columns)) name <- "_value"
  rows <- nrow(columns)
  table <- cbind(data.frame(times_of(x, rows), as.numeric(x)[seq_len(rows)]), columns)
  names(table)[1:2] <- c("_time", name)
  # Without dates, only this option can give the period. With them, period 1 would hide the seasons.
  states_period <- period >= 2 && (stats::is.ts(x) || !is.character(table[[1]]))
  options <- c(list(time = 1, column = 2), if (states_period) list(period = floor(period)))
  list(name = name, table = table, options = options, series = x)
}

as_columns <- function(xreg, rows) {
  if (is.null(xreg)) {
    return(data.frame(row.names = seq_len(rows)))
  }
  columns <- as.data.frame(matrix(as.numeric(as.matrix(xreg)), NROW(xreg)))
  given <- colnames(xreg)
  labels <- default_names(ncol(columns))
  # cbind() leaves the name of an expression empty, and the command takes a number for a position.
  labels[nzchar(given)] <- sub("^(\\d+)$", "xreg\\1", given[nzchar(given)])
  stats::setNames(columns, make.unique(labels))
}

default_names <- function(count) if (count == 1) "xreg" else paste0("xreg", seq_len(count))

has_dates <- function(x) inherits(x, "zoo") && inherits(stats::time(x), c("Date", "POSIXt"))

has_even_dates <- function(x) has_dates(x) && length(unique(diff(as.numeric(stats::time(x))))) == 1

# A ts that starts in year 1, or at a count of days, has no real dates, and calendar effects would be made up for it.
times_of <- function(x, count = length(x)) {
  if (has_dates(x) && count == length(x)) {
    return(stats::time(x))
  }
  if (has_even_dates(x)) {
    return(stats::time(x)[1] + diff(as.numeric(stats::time(x)))[1] * (seq_len(count) - 1))
  }
  frequency <- stats::frequency(x)
  if (!stats::is.ts(x) || !frequency %in% c(1, 4, 12) || !(stats::tsp(x)[1] %/% 1000) %in% 1:2) {
    return(seq_len(count))
  }
  steps <- round(stats::tsp(x)[1] * frequency) + seq_len(count) - 1
  year <- steps %/% frequency
  season <- steps %% frequency + 1
  if (frequency == 1) sprintf("%d", year) else sprintf(if (frequency == 4) "%d-Q%d" else "%d-%02d", year, season)
}

with_future <- function(subject, xreg) {
  subject$table <- extended(subject, rep(NA, NROW(xreg)), xreg)
  subject
}

# A ts says when it starts. Plain numbers are taken to follow the fitted values.
followed_by <- function(subject, new, xreg) {
  if (!is.numeric(new) || NCOL(new) != 1 || !length(new)) fail("new must be one column of numbers")
  old <- subject$series
  if (stats::is.ts(new) && stats::frequency(new) != stats::frequency(old)) {
    fail("new has frequency ", stats::frequency(new), ", but the fitted series has ", stats::frequency(old))
  }
  start <- if (stats::is.ts(new)) round((stats::tsp(new)[1] - stats::tsp(old)[1]) * stats::frequency(old))
  subject$later <- extended(subject, new, xreg, if (is.null(start)) length(old) else start)
  subject
}

# Returns the table with further values, of which the first comes after so many of its rows.
extended <- function(subject, values, xreg, before = nrow(subject$table)) {
  table <- subject$table
  wanted <- names(table)[-(1:2)]
  columns <- as_columns(xreg, length(values))
  if (is.null(colnames(xreg)) && ncol(columns) == length(wanted)) names(columns) <- wanted
  if (!is.null(xreg) && !length(wanted)) fail("the fit has no regressors, so it takes no xreg")
  if (!all(wanted %in% names(columns)) || nrow(columns) != length(values)) {
    fail("xreg must hold ", length(values), " rows of the columns ", toString(wanted))
  }
  if (before < 0) fail("new starts before the fitted series")
  places <- before + seq_along(values)
  table <- table[seq_len(max(places)), ]
  table[places, -1] <- cbind(as.numeric(values), columns[wanted])
  table[[1]] <- times_of(subject$series, nrow(table))
  table
}

model_options <- function(model) {
  list(
    order = model$order, seasonal = model$seasonal, transform = model$transform,
    mean = "mean" %in% names(model$estimates), drift = "drift" %in% names(model$estimates),
    regressors = quoted(model$columns), fix = fixed_terms(model)
  )
}

fixed_terms <- function(model) {
  held <- model$estimates[!names(model$estimates) %in% model$free]
  sprintf("%s=%s", quoted(names(held)), exact(held))
}

# It has no dates, and takes those of the table when it is loaded.
saved_model <- function(subject, period) {
  model <- subject$model
  terms <- model_options(model)
  notation <- c(
    sprintf("(%s)(%s)", toString(model$order), toString(model$seasonal)),
    if (model$transform != "none") paste0("lambda=", model$transform),
    if (terms$mean) "mean" else "no-mean", if (terms$drift) "drift", terms$regressors, terms$fix
  )
  rows <- subject$table[seq_len(max(which(!is.na(subject$table[[2]])))), ]
  verbatim <- function(text) structure(text, class = "json")
  numbers <- function(values) verbatim(sprintf("[%s]", toString(ifelse(is.finite(values), exact(values), "null"))))
  jsonlite::toJSON(list(
    format = "residua-model", formatVersion = 1, model = paste(notation, collapse = " "),
    coefficients = unname(Map(function(name, value) {
      list(name = name, estimate = verbatim(exact(value)))
    }, as.character(names(model$estimates)), model$estimates)),
    covariance = list(
      names = I(model$free), rows = lapply(seq_along(model$free), function(row) numbers(model$covariance[row, ]))
    ),
    sigma2 = verbatim(exact(model$sigma2)), converged = model$converged,
    series = list(
      name = subject$name, period = period, start = "1", end = sprintf("%d", nrow(rows)),
      values = numbers(rows[[2]]), columns = lapply(stats::setNames(nm = model$columns), function(x) numbers(rows[[x]]))
    )
  ), auto_unbox = TRUE, json_verbatim = TRUE)
}
