# Rewords the command's errors for a caller, who gave arguments and a table, not flags and a file.

# The words that can follow a flag as its value, as in "give --fill zero".
flag_values <- paste0(
  "\\d\\w*|all|comma|daily|dmy|hourly|last|mdy|mean|minutely|monthly|none|point|previous|quarterly|sum|weekly",
  "|yearly|zero"
)
# Text in quotes is the caller's own, so a pattern that begins with this passes over it.
unless_quoted <- "(?<!\\w)'[^'\\n]*'(*SKIP)(*FAIL)|"

# Takes the path of the file that the data went to, and whether it holds just one table of the caller's.
reword <- function(complaint, data, lines_are_rows) {
  text <- gsub("; see 'residua [a-z ]*--help'", "", gsub(data, "the table", complaint, fixed = TRUE))
  text <- gsub("option '(--[a-z-]+)(=[^']*)?'", "option \\1", text)
  flag <- paste0("(?<![\\w/-])--[a-z]+(-[a-z]+)*(=-?\\w+| (", flag_values, ")\\b(?![,.:-]\\w|\\.\\.))?")
  text <- replace_unquoted(text, flag, as_argument)
  text <- replace_unquoted(text, "\\bthe file\\b(?! of| name)", function(words) "the table")
  if (!lines_are_rows) {
    return(text)
  }
  # "line 3 of" and "at line 3" speak of the caller's own files, of events and of models.
  replace_unquoted(text, "(?<!at )\\blines? \\d+( and \\d+)?\\b(?! of )", as_rows)
}

replace_unquoted <- function(text, pattern, replacement) {
  found <- gregexpr(paste0(unless_quoted, pattern), text, perl = TRUE)
  regmatches(text, found) <- lapply(regmatches(text, found), function(each) vapply(each, replacement, ""))
  text
}

as_argument <- function(flag) {
  words <- strsplit(flag, "[= ]")[[1]]
  name <- chartr("-", "_", sub("^--(no-)?", "", words[1]))
  if (startsWith(flag, "--no-")) {
    return(paste0("`", name, " = FALSE`"))
  }
  value <- if (grepl("^-?[0-9]+$", words[2])) words[2] else quoted(words[2])
  paste0("`", name, if (length(words) > 1) paste(" =", value), "`")
}

# The file's first line is its header.
as_rows <- function(lines) {
  rows <- as.integer(regmatches(lines, gregexpr("[0-9]+", lines))[[1]]) - 1L
  noun <- if (length(rows) > 1) "rows" else "row"
  if (identical(rows, 0L)) "the header" else paste(noun, paste(rows, collapse = " and "))
}
