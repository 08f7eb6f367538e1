\name{regressors}
\alias{regressors}
\title{The Columns of Outliers, Calendar Effects and Other Terms}
\description{Gives the regressors that advice names, as a matrix for the \code{xreg} of a fit.}
\usage{
regressors(x, terms, xreg = NULL, horizon = 0, ...)
}
\arguments{
\item{x}{The series.}
\item{terms}{Names such as \code{"LS1983-02"}, \code{"td1"} or \code{"easter[8]"}, or those of columns of \code{xreg}.}
\item{xreg}{Your own regressors, with \code{horizon} more rows than the series.}
\item{horizon}{The number of rows to add after the series, for a forecast.}
\item{...}{Options of the \command{residua} command, such as \code{period} or \code{plugins}.}
}
\value{A matrix with a row for each time and a column for each coefficient.}
\examples{
arima(Nile, xreg = regressors(Nile, "LS1899"))
}
