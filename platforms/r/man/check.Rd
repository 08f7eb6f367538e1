\name{check}
\alias{check}
\alias{improve}
\alias{forecast}
\alias{monitor}
\alias{backtest}
\alias{residua}
\title{Check, Improve, Forecast, Monitor or Backtest a Time-Series Model}
\description{
\code{check} says whether a model is adequate, what is wrong with it, and what fixes it. \code{improve} applies that
advice until the model is adequate. \code{forecast} gives forecasts with intervals. \code{monitor} judges the values
that came after a fit. \code{backtest} judges a data frame of past forecasts, or those that a model makes when it is
fitted again at each origin.
}
\usage{
check(x, ...)
improve(x, ...)
forecast(x, horizon = NULL, xreg = NULL, ...)
monitor(x, new = NULL, xreg = NULL, ...)
backtest(x, ...)
}
\arguments{
\item{x}{A fit of \code{arima}, \code{Arima} or \code{auto.arima}, whose own coefficients are judged; a fit of
  \code{ets} or \code{lm}, whose residuals are checked; a series; a data frame; or a list of fits or series.}
\item{horizon}{The number of steps ahead.}
\item{xreg}{The values of the fit's regressors at the future or new times. For a list of fits, a list.}
\item{new}{The values that came after the fit. A \code{ts} may also begin earlier, to show revisions.}
\item{...}{Options of the \command{residua} command: \code{lags = 24} is \option{--lags 24}, \code{mean = FALSE} is
  \option{--no-mean}, \code{by = "shop"} splits a data frame into series, and \code{plugins} names further jars.}
}
\value{
A list of the report's fields, such as \code{verdict}, \code{advice}, \code{model}, \code{checks} and \code{tables}.
For an ARIMA fit, \code{advice$call} and \code{improvement$call} hold code that fits the advised model. Many series
give a named list of such results.

The result prints as the text report. \code{plot} shows the HTML report, or writes it if given a \code{file}.
\code{as.data.frame} gives the main table.
}
\examples{
check(arima(Nile, order = c(0, 0, 0)), replicates = 0)
}
