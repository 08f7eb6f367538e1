# Reports as R objects.

# Lists of records become data frames, and tables a named list of them.
parse_report <- function(json) {
  report <- jsonlite::parse_json(json, simplifyVector = TRUE)
  tables <- as_tables(report[["tables"]], "")
  for (row in seq_along(report$checks[["tables"]])) {
    tables <- c(tables, as_tables(report$checks$tables[[row]], paste0(report$checks$id[row], "/")))
  }
  if (is.data.frame(report[["checks"]])) {
    report$checks$tables <- NULL
    if (!is.null(report$checks[["values"]])) {
      values <- lapply(jsonlite::parse_json(json)$checks, `[[`, "values")
      report$checks$values <- I(values)
    }
  }
  if (!is.null(report[["advice"]]) && !length(report$advice)) report$advice <- data.frame(text = character())
  report$tables <- tables
  report
}

as_tables <- function(tables, prefix) {
  if (!is.data.frame(tables)) {
    return(list())
  }
  frames <- Map(function(columns, rows) {
    cells <- lapply(stats::setNames(nm = columns$key), function(key) {
      if (is.null(rows[[key]])) rep(NA, NROW(rows)) else rows[[key]]
    })
    structure(data.frame(cells, check.names = FALSE), labels = columns$label)
  }, tables$columns, tables$rows)
  stats::setNames(frames, paste0(prefix, tables$id))
}

as_result <- function(report, text = NULL, pages = character()) {
  structure(report, text = text, pages = pages, class = "residua")
}

print.residua <- function(x, ...) {
  if (is.null(attr(x, "text"))) utils::str(summary_row(x), give.head = FALSE, no.list = TRUE)
  writeLines(c(character(), attr(x, "text"), call_lines(x)))
  invisible(x)
}

call_lines <- function(x) {
  if (inherits(x, "residua_batch")) {
    return(NULL)
  }
  calls <- x$advice[["call"]]
  places <- which(!is.na(calls))
  c(
    if (!is.null(x$improvement$call)) c("", "The final model in R", paste(" ", x$improvement$call)),
    if (length(places)) c("", "The advice in R", sprintf("  %d. %s", places, calls[places]))
  )
}

plot.residua <- function(x, file = NULL, ...) {
  pages <- attr(x, "pages")
  if (!length(pages)) fail("a series of a batch has no page of its own; plot the batch, or check that series alone")
  path <- if (is.null(file)) tempfile("residua-", fileext = ".html") else file
  write_utf8(if (length(pages) == 1) pages else framed(x), path)
  if (is.null(file) && isTRUE(getOption("jupyter.in_kernel"))) {
    getExportedValue("IRdisplay", "display_html")(framed(x))
  } else if (is.null(file) && interactive()) {
    getOption("viewer", utils::browseURL)(path)
  } else if (is.null(file)) {
    message("The report is in ", path, " until R ends. To keep it, give plot() a file.")
  }
  invisible(path)
}

# A frame keeps the styles and scripts of the report apart from those of a notebook.
framed <- function(obj, ...) {
  escaped <- function(text) gsub("<", "&lt;", gsub('"', "&quot;", gsub("&", "&amp;", text)))
  pages <- attr(obj, "pages")
  lines <- if (length(pages)) call_lines(obj) else utils::capture.output(print(obj))
  paste(collapse = "", c(
    sprintf('<iframe sandbox="allow-scripts" style="width:100%%;height:40em;border:0" srcdoc="%s"></iframe>',
      escaped(pages)
    ),
    if (length(lines)) c("<pre>", escaped(paste(lines, collapse = "\n")), "</pre>")
  ))
}

knit_report <- function(x, ...) {
  if (!getExportedValue("knitr", "is_html_output")(excludes = c("markdown", "gfm"))) {
    return(print(x))
  }
  structure(paste0("\n`````{=html}\n", framed(x), "\n`````\n"), class = "knit_asis")
}

as.data.frame.residua <- function(x, ...) {
  if (is.data.frame(x[["checks"]])) {
    return(x$checks[setdiff(names(x$checks), c("values", "charts"))])
  }
  if (length(x$tables)) x$tables[[1]] else data.frame()
}

as.data.frame.residua_batch <- function(x, ...) {
  parts <- lapply(unname(x), function(each) {
    if (identical(each$kind, "forecast")) cbind(series = each$series$name, each$tables[[1]]) else summary_row(each)
  })
  jsonlite::rbind_pages(lapply(parts, as.data.frame, check.names = FALSE))
}

summary_row <- function(x) {
  advice <- x$advice[["text"]]
  Filter(function(value) length(value) == 1, c(
    list(series = x$series$name, model = x$model$name), x$verdict[c("status", "pValue", "material")], x[["values"]],
    list(advice = utils::head(advice, 1), error = x[["error"]])
  ))
}
