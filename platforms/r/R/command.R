# Runs the residua command in a Java process of its own.

needs_java <- "Residua needs a Java runtime of version 17 or later, on the PATH or in JAVA_HOME"
repeated_options <- c("missing", "note", "plugins", "set", "span")

# Analyses subjects that need the same options.
run <- function(command, subjects, options, batch) {
  if (any(names(options) %in% c("format", "output"))) {
    fail("format and output do not apply: use as.data.frame() or plot(file = ) on the result")
  }
  folder <- tempfile("residua-")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  inside <- function(name) file.path(folder, name)

  first <- subjects[[1]]
  stated <- c(list(missing = "none", decimal = "point"), first$options, if (batch) list(by = ncol(first$table) + 1))
  stated$period <- c(options[["period"]], stated$period)[1]
  write_tables(subjects, "table", batch, inside("series.csv"))
  if (!is.null(first$model)) {
    stated$load <- inside("models.json")
    write_utf8(vapply(subjects, saved_model, "", period = max(1, stated$period)), stated$load)
  }
  if (!is.null(first$later)) {
    # Saving gives the models their dates, by which the new values find their place.
    java("residuals", folder, c(stated, save = inside("dated.json")))
    stated$load <- inside("dated.json")
    write_tables(subjects, "later", batch, inside("series.csv"))
  }
  failure <- java(command, folder, c(stated[!names(stated) %in% names(options)], options), c("txt", "html"))
  json <- read_utf8(inside("report.json"))
  # One series has a document of many lines, and a batch a line for each series.
  documents <- if (json[1] == "{") paste(json, collapse = "\n") else json
  list(
    reports = lapply(documents, parse_report), text = read_utf8(inside("report.txt")),
    page = paste(read_utf8(inside("report.html")), collapse = "\n"), failure = failure
  )
}

# Writes report.json, and returns the complaint about those series of a batch that failed.
java <- function(command, folder, options, copies = NULL) {
  inside <- function(name) file.path(folder, name)
  jars <- system.file("jars", package = "residua", mustWork = TRUE)
  unlink(inside("report.json"))
  words <- c(
    "-Dresidua.hosted=true", paste0("-Djava.io.tmpdir=", folder),
    scan(text = Sys.getenv("JAVA_OPTS"), what = "", quiet = TRUE),
    "-cp", paste(list.files(jars, "[.]jar$", full.names = TRUE), collapse = .Platform$path.sep), "dev.residua.cli.Main",
    command, inside("series.csv"), option_words(options), paste0("--output=", inside("report.json")),
    sprintf("--also=%s.%s", inside("report"), copies)
  )
  # R starts every program through a shell, so the arguments go in a file that only Java reads.
  escaped <- gsub("\r", "\\\\r", gsub("\n", "\\\\n", gsub('(["\\\\])', "\\\\\\1", words)))
  write_utf8(paste0('"', escaped, '"'), inside("arguments"))
  program <- find_java()
  status <- suppressWarnings(system2(
    program, shQuote(paste0("@", c(file.path(jars, "jvm.options"), inside("arguments")))),
    stdout = FALSE, stderr = inside("log"),
    # In the C locale, Java cannot read arguments that are not ASCII.
    env = if (.Platform$OS.type == "unix") "LC_ALL=C.UTF-8",
    # Only with a time limit does R pass an interrupt on to the program.
    timeout = .Machine$integer.max
  ))
  log <- read_utf8(inside("log"))
  complaint <- sub("^residua: ", "", grep("^residua: ", log, value = TRUE))
  # The rows of several subjects are stacked in one file, and the number of their column is given as "by".
  complaint <- reword(complaint, inside("series.csv"), lines_are_rows = !is.numeric(options[["by"]]))
  if (!file.exists(inside("report.json"))) {
    if (length(complaint)) fail(paste(complaint, collapse = "\n"))
    if (!length(log) || status > 128) fail("Residua was interrupted")
    fail(needs_java, "; ", program, " ended with status ", status, ":\n", paste(log, collapse = "\n"))
  }
  complaint
}

# R sets JAVA_HOME to the runtime that it was built with, which need not be installed.
find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  found <- Sys.which(c(if (nzchar(home)) file.path(home, "bin", "java"), "java"))
  if (!any(nzchar(found))) fail(needs_java, ", and none was found")
  found[nzchar(found)][[1]]
}

option_words <- function(options) {
  unlist(Map(function(name, value) {
    if (isTRUE(value) || isFALSE(value)) {
      return(paste0(if (value) "--" else "--no-", name))
    }
    items <- vapply(value, function(item) format(item, digits = 15, scientific = FALSE, decimal.mark = "."), "")
    if (name %in% c("fix", "set") && !is.null(names(value))) items <- paste0(names(value), "=", items)
    if (name %in% c("plugins", "save", "load", "events", "save-table")) items <- path.expand(items)
    if (length(items)) paste0("--", name, "=", if (name %in% repeated_options) items else paste(items, collapse = ","))
  }, chartr("_.", "--", names(options)), options), use.names = FALSE)
}

write_tables <- function(subjects, part, batch, path) {
  rows <- lapply(subjects, function(subject) {
    cells <- c(lapply(subject[[part]], as_cells), if (batch) list(quoted(subject$name)))
    do.call(paste, c(unname(cells), sep = ","))
  })
  header <- quoted(c(names(subjects[[1]][[part]]), if (batch) "_series"))
  write_utf8(c(paste(header, collapse = ","), unlist(rows)), path)
}

as_cells <- function(column) {
  if (inherits(column, "POSIXt")) {
    is_daily <- all(format(column, "%H%M%S") == "000000", na.rm = TRUE)
    column <- sub("([+-]..)(..)$", "\\1:\\2", format(column, if (is_daily) "%F" else "%FT%T%z"))
  }
  ifelse(is.na(column), "NA", if (is.numeric(column)) exact(column) else quoted(as.character(column)))
}

# Seventeen digits read back as the same number.
exact <- function(numbers) sprintf("%.17g", as.numeric(numbers))

quoted <- function(text) sprintf('"%s"', gsub('"', '""', text, fixed = TRUE))

write_utf8 <- function(lines, path) {
  needs_recoding <- !validUTF8(lines) | Encoding(lines) == "latin1"
  lines[needs_recoding] <- enc2utf8(lines[needs_recoding])
  writeLines(lines, path, useBytes = TRUE)
}

read_utf8 <- function(path) readLines(path, encoding = "UTF-8", warn = FALSE)
