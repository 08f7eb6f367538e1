package dev.residua.forecast;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lays out the totals of forecasts as a conclusion, a table, a chart and notes. */
final class TotalSheet {
    private static final int FEWEST_PAST_TOTALS_SHOWN = 12;

    private final ForecastSheet forecasts;
    private final boolean runningTotal;
    /** What is added up: the forecasts, or the gains of a running total. */
    private final ForecastSheet sheet;

    private final TotalPeriod period;
    private final List<Bracket> brackets;
    private final List<Total> totals;

    TotalSheet(ForecastSheet forecasts, TotalPeriod period, ForecastLayout layout) {
        this.forecasts = forecasts;
        runningTotal = layout.runningTotal();
        sheet = runningTotal ? Gains.of(forecasts) : forecasts;
        this.period = period;
        brackets = Bracket.of(sheet.past(), sheet.horizon(), period);
        totals = Totals.of(sheet, brackets, layout.means(), layout.seed());
    }

    List<Total> totals() {
        return totals;
    }

    /** Names the first total and the last whole one, which is of more use than a stub at the end of the horizon. */
    String conclusion() {
        Total last = totals.stream()
                .skip(1)
                .reduce((kept, later) -> later.isWhole() ? later : kept)
                .orElse(null);
        String first = (runningTotal ? "The increase for " : "The total for ") + when(totals.get(0)) + " is "
                + amount(totals.get(0));
        return last == null ? first + "." : first + ", and for " + when(last) + " it is " + amount(last) + ".";
    }

    private String when(Total total) {
        Bracket bracket = total.bracket;
        if (period == TotalPeriod.HORIZON) {
            return (sheet.past().timeline().isPresent()
                            ? ""
                            : bracket.forecastSteps() == 1 ? "position " : "positions ")
                    + total.label().replace("..", " to ");
        }
        if (bracket.beginsEarlier() || bracket.endsLater()) {
            return "the part of " + total.label() + " from " + sheet.past().label(bracket.from()) + " to "
                    + sheet.past().label(bracket.to() - 1);
        }
        return total.label();
    }

    private String amount(Total total) {
        Wording words = new Wording(total.upper(0.95) - total.lower(0.95), sheet.coverages());
        int gaps = total.bracket.gaps();
        return words.amount(total.point(), coverage -> coverage < 0 ? total.lower(-coverage) : total.upper(coverage))
                + (total.observedSteps() == 0
                        ? ""
                        : ", including the " + words.number(total.observed()) + " already observed")
                + (gaps == 0 ? "" : " but without " + missing(gaps));
    }

    private static String missing(int gaps) {
        return gaps + (gaps == 1 ? " missing value" : " missing values");
    }

    Table table(double[][] drawn) {
        double[][] paths = runningTotal ? Gains.along(drawn, forecasts) : drawn;
        TimeSeries past = sheet.past();
        Table.Builder table = Table.builder(
                        "totals", period == TotalPeriod.HORIZON ? "Total" : "Totals by " + period.word())
                .column("period", "Period")
                .column("from", "From")
                .column("to", "To")
                .column("steps", "Steps");
        if (period != TotalPeriod.HORIZON) {
            table.column("covers", "Covers").column("observed", "Observed");
        }
        sheet.addColumns(table, "Total", paths.length);
        for (Total total : totals) {
            Bracket bracket = total.bracket;
            List<Object> cells = new ArrayList<>(List.of(
                    total.label(), past.label(bracket.from()), past.label(bracket.to() - 1), total.forecastSteps()));
            if (period != TotalPeriod.HORIZON) {
                cells.add(covers(bracket));
                cells.add(total.observedSteps() == 0 ? Optional.empty() : total.observed());
            }
            cells.add(total.point());
            for (double coverage : sheet.coverages()) {
                cells.add(total.lower(coverage));
                cells.add(total.upper(coverage));
            }
            for (double[] path : paths) {
                cells.add(total.observed() + bracket.sumOf(path));
            }
            table.row(cells.toArray());
        }
        return table.build();
    }

    private static String covers(Bracket bracket) {
        String extent = bracket.isWhole() ? "whole" : "part";
        return bracket.observedSteps() > 0 ? extent + ", partly observed" : extent;
    }

    /** Draws whole periods only, since a part of one would look like a fall. */
    Optional<Chart> chart() {
        List<Total> ahead = totals.stream().filter(Total::isWhole).toList();
        List<Bracket> over =
                brackets.stream().filter(each -> each.forecastSteps() == 0).toList();
        int shown = Math.min(over.size(), Math.max(FEWEST_PAST_TOTALS_SHOWN, 4 * ahead.size()));
        List<Bracket> past = over.subList(over.size() - shown, over.size());
        if (ahead.isEmpty() || past.isEmpty() || !past.get(shown - 1).isWhole()) {
            return Optional.empty();
        }
        // The line and the bands start from the last known total, so that even one period shows.
        Bracket last = past.get(shown - 1);
        double[] x = joined(last.from(), ahead, total -> total.bracket.from());
        Chart.Builder chart = Chart.builder("totals", "Totals by " + period.word())
                .guide("Each whole " + period.word() + " is drawn at its first date.")
                .overTime(sheet.past().name());
        for (int i = sheet.coverages().size() - 1; i >= 0; i--) {
            double coverage = sheet.coverages().get(i);
            chart.layer(Layer.band(
                    Wording.percent(coverage) + "% interval",
                    x,
                    joined(last.observed(), ahead, total -> total.lower(coverage)),
                    joined(last.observed(), ahead, total -> total.upper(coverage))));
        }
        return Optional.of(chart.layer(Layer.line(
                        "Observed",
                        past.stream().mapToDouble(Bracket::from).toArray(),
                        past.stream()
                                .mapToDouble(each -> each.isWhole() ? each.observed() : Double.NaN)
                                .toArray()))
                .layer(Layer.line("Forecast", x, joined(last.observed(), ahead, Total::point)))
                .build());
    }

    private static double[] joined(double first, List<Total> later, ToDoubleFunction<Total> value) {
        return DoubleStream.concat(DoubleStream.of(first), later.stream().mapToDouble(value))
                .map(each -> Double.isFinite(each) ? each : Double.NaN)
                .toArray();
    }

    void addNotes(Summary.Builder summary) {
        if (runningTotal) {
            summary.note("The series is a running total, so each total is how much it rises within the period.");
        }
        totals.forEach(total -> shortfall(total).ifPresent(summary::note));
        boolean overruns = period != TotalPeriod.HORIZON
                && totals.stream()
                        .flatMapToInt(total -> IntStream.of(total.bracket.from(), total.bracket.to()))
                        .anyMatch(next -> period.isOverrunAt(period.datesOf(sheet.past()), next - 1));
        if (overruns) {
            summary.note("A value whose period runs into the next " + period.word() + " counts wholly for the "
                    + period.word() + " of its date, so some totals hold more values than others.");
        }
        totals.stream()
                .filter(total -> total.point() != summed(total))
                .findFirst()
                .ifPresent(total -> summary.note("Medians do not add up: the median total for " + total.label() + " is "
                        + Numbers.format(total.point()) + ", where its values sum to " + Numbers.format(summed(total))
                        + ". Means do add up."));
        if (totals.stream().anyMatch(total -> total.forecastSteps() > 1)) {
            summary.note("The interval of a total comes from simulated paths. Its limits are not the sums of the"
                    + " limits of the single forecasts, because their errors partly cancel.");
        }
    }

    private double summed(Total total) {
        return total.observed() + Totals.sumOfPoints(sheet, total.bracket);
    }

    private Optional<String> shortfall(Total total) {
        Bracket bracket = total.bracket;
        List<String> lacks = new ArrayList<>();
        if (bracket.beginsEarlier()) {
            lacks.add("the time before the series starts, at " + sheet.past().label(0));
        }
        if (bracket.gaps() > 0) {
            lacks.add(missing(bracket.gaps()));
        }
        if (bracket.endsLater()) {
            lacks.add("the time after the horizon ends, at " + sheet.past().label(bracket.to() - 1));
        }
        return lacks.isEmpty()
                ? Optional.empty()
                : Optional.of(lacks.stream()
                        .collect(Collectors.joining(
                                ", and ",
                                "The total for " + total.label() + " covers only part of that " + period.word()
                                        + ". It lacks ",
                                ".")));
    }
}
