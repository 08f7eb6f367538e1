# Data frames, results, and the Java process.
library(residua)

error_of <- function(code) tryCatch(code, residua_error = conditionMessage)
files_before <- list.files(c(".", tempdir()), all.files = TRUE, recursive = TRUE, include.dirs = TRUE)

# A long frame is a batch, and its text stays text.
key <- "$(touch a) `touch b` \\ \u00f6"
name <- "<b>\"Z\u00fcrich\", NA</b>"
long <- data.frame(c(rep(name, 48), "short", "short"), as.Date("2024-01-01") + c(0:47, 0:1), c(lh, 1, 2))
names(long) <- c(key, "day", "sales")
results <- withCallingHandlers(
  forecast(long, 2, by = key, order = c(1, 0, 0), check = FALSE),
  warning = function(each) if (grepl("1 of 2 series failed", conditionMessage(each))) invokeRestart("muffleWarning")
)
stopifnot(
  as.data.frame(results)$series == c(name, name, "short"), as.data.frame(results)$time[1] == "2024-02-18",
  is.character(results$short$error), !grepl("<b>", attr(results, "pages")),
  identical(list.files(c(".", tempdir()), all.files = TRUE, recursive = TRUE, include.dirs = TRUE), files_before)
)

result <- check(lh, order = c(1, 0, 1), replicates = 0, set = c("ljung-box.lags" = 10))
checks <- as.data.frame(result)
stopifnot(
  startsWith(capture.output(result)[1], toupper(result$verdict$status)),
  checks$df[checks$id == "ljung-box"] == 8,
  is.data.frame(result$advice), any(startsWith(names(result$tables), "ljung-box/")),
  any(grepl("<html", readLines(plot(result, file = tempfile()), warn = FALSE)))
)

stopifnot(
  grepl("absent.jar", error_of(check(lh, plugins = "absent.jar"))),
  grepl("not a character", error_of(check("sales.csv"))),
  grepl("not an ARIMA model", error_of(forecast(lm(lh ~ 1))))
)

# Errors speak of arguments and rows.
twice <- data.frame(date = c("2020-01-01", "2020-01-01", "2020-02-01"), sales = 1:3)
stopifnot(
  grepl('^row 2 repeats .* of row 1; give `aggregate = "sum"`', error_of(check(twice))),
  grepl("^`column`: no column '--z'; the table has", error_of(check(twice, column = "--z"))),
  startsWith(error_of(check(lh, wrong_word = 3)), "unknown option `wrong_word`")
)

# An interrupt stops Java. The draft of its report names its process.
if (dir.exists("/proc")) {
  drafts <- function() list.files(tempdir(), "^[.]residua-", all.files = TRUE, recursive = TRUE)
  host <- parallel::mcparallel(check(as.numeric(treering[1:3000]), order = c(2, 0, 2), replicates = 99999))
  while (!length(drafts())) stopifnot(is.null(parallel::mccollect(host, wait = FALSE, timeout = 0.1)))
  java <- strsplit(basename(drafts()[1]), "-")[[1]][2]
  tools::pskill(host$pid, tools::SIGINT)
  outcome <- parallel::mccollect(host)
  status <- file.path("/proc", java, "status")
  stopifnot(grepl("interrupted", outcome[[1]]), !file.exists(status) || any(grepl("zombie", readLines(status))))
  stopifnot(!length(drafts()))
}

path <- Sys.getenv("PATH")
Sys.setenv(JAVA_HOME = tempdir(), PATH = tempdir())
without_java <- error_of(check(lh))
Sys.setenv(PATH = path)
stopifnot(grepl("Java runtime of version 17", without_java))
