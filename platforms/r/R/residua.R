check <- function(x, ...) {
  analyse("check", x, list(...), substitute(x), parent.frame())
}

improve <- function(x, ...) {
  analyse("improve", x, list(...), substitute(x), parent.frame())
}

forecast <- function(x, horizon = NULL, xreg = NULL, ...) {
  analyse("forecast", x, list(horizon = horizon, ...), substitute(x), parent.frame(), xreg = xreg)
}

monitor <- function(x, new = NULL, xreg = NULL, ...) {
  if (is.null(new) && is.null(list(...)[["load"]])) fail("monitor needs a fit and its new values, or a series and load")
  analyse("monitor", x, list(...), substitute(x), parent.frame(), new, xreg)
}

backtest <- function(x, ...) {
  analyse("backtest", x, list(...), substitute(x), parent.frame())
}

regressors <- function(x, terms, xreg = NULL, horizon = 0, ...) {
  subject <- series_subject(x, "value", xreg)
  # The command ends a series at its last value.
  options <- list(regressors = terms, horizon = horizon + length(x) - max(0, which(!is.na(x))), ...)
  table <- run("regressors", list(subject), options, FALSE)$reports[[1]]$tables[[1]]
  if (nrow(table) != length(x) + horizon) {
    fail("x skips some dates, so the regressors would not line up with its rows; give as.numeric(x)")
  }
  stats::setNames(table[-1], attr(table, "labels")[-1]) |> as.matrix()
}

analyse <- function(command, x, options, expression, frame, new = NULL, xreg = NULL) {
  options <- Filter(Negate(is.null), options)
  if (length(options) > sum(nzchar(names(options)))) fail("each option needs a name, as in lags = 24")
  if (stats::is.mts(x)) x <- as.list(x)
  many <- is.list(x) && !is.object(x)
  subjects <- if (many) {
    subjects_of(command, x, expression, frame, new, xreg)
  } else {
    list(subject_of(command, x, expression, frame, new, xreg))
  }

  # Subjects that need the same options and columns share one run.
  kinds <- vapply(subjects, function(each) deparse1(list(each$options, lapply(each$table, class))), "")
  groups <- split(subjects, factor(kinds, unique(kinds)))
  if (length(groups) > 1 && !is.null(options[["save"]])) {
    fail("save takes series of one kind, with the same period and regressors")
  }
  runs <- lapply(unname(groups), run, command = command, options = options, batch = many)
  reports <- do.call(c, lapply(runs, `[[`, "reports"))
  names(reports) <- vapply(reports, function(report) report$series$name, "")
  reports <- Map(function(report, name) {
    as_result(with_calls(report, subjects[[if (many) name else 1]]$origin))
  }, reports, names(reports))

  text <- unlist(lapply(runs, `[[`, "text"))
  pages <- vapply(runs, `[[`, "", "page")
  if (!many && length(reports) == 1 && is.null(options[["by"]]) && is.null(reports[[1]][["error"]])) {
    return(as_result(reports[[1]], text, pages))
  }
  for (failure in unlist(lapply(runs, `[[`, "failure"))) warning(failure, call. = FALSE)
  structure(reports[order(match(names(reports), names(subjects)))],
    text = text, pages = pages, class = c("residua_batch", "residua")
  )
}

subjects_of <- function(command, x, expression, frame, new, xreg) {
  keys <- if (is.null(names(x))) seq_along(x) else names(x)
  if (!length(keys) || anyDuplicated(keys) || !all(nzchar(keys))) {
    fail("give one series or more, each with a name of its own")
  }
  if (any(vapply(x, is.data.frame, NA))) fail("give one long data frame with by, not several frames")
  lapply(stats::setNames(keys, keys), function(key) {
    part <- function(whole) if (stats::is.mts(whole)) whole[, key] else whole[[key]]
    subject <- subject_of(command, x[[key]], call("[[", expression, key), frame, part(new), part(xreg))
    subject$name <- as.character(key)
    names(subject$table)[2] <- "_value"
    if (!is.null(subject$later)) names(subject$later)[2] <- "_value"
    subject
  })
}

subject_of <- function(command, x, expression, frame, new, xreg) {
  if (is.data.frame(x) || is.numeric(x)) {
    if (!is.null(new) || !is.null(xreg)) {
      fail("new and xreg go with a fit; put a series and its regressors in one data frame")
    }
    return(if (is.data.frame(x)) frame_subject(x) else series_subject(x, short_name(expression)))
  }
  subject <- fit_subject(x, expression, frame)
  if (is.null(subject$model) && command != "check") {
    fail(command, " cannot use this fit, because ", subject$obstacle, "; give the series instead")
  }
  if (command == "backtest") {
    subject$options <- c(subject$options, model_options(subject$model))
    subject$model <- NULL
  }
  if (!is.null(new)) followed_by(subject, new, xreg) else if (!is.null(xreg)) with_future(subject, xreg) else subject
}

short_name <- function(expression) {
  if (is.name(expression)) as.character(expression) else "value"
}

fail <- function(...) {
  stop(errorCondition(paste0(...), class = "residua_error"))
}
