package dev.residua.report.outline;

import dev.residua.core.Advice;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.model.OutlierType;
import dev.residua.report.document.Block.Figure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Picks the chart that shows the fault that a piece of advice repairs. Many checks draw nothing, or draw their statistic
 * and not the fault, so the common causes have a chart of their own.
 */
public final class FaultCharts {
    private FaultCharts() {}

    public static List<Figure> of(Advice advice, Diagnosis diagnosis) {
        Optional<Figure> figure = diagnosis.backtests().isEmpty()
                ? ofModel(advice, diagnosis).map(chart -> new Figure(chart, diagnosis.series()))
                : ofBacktest(advice, diagnosis);
        return figure.stream().toList();
    }

    private static Optional<Chart> ofModel(Advice advice, Diagnosis diagnosis) {
        ResidualCharts residuals = new ResidualCharts(diagnosis);
        Optional<Chart> own = firstChart(diagnosis.check(advice.checkId()).stream());
        Optional<Chart> best = switch (advice.cause()) {
            case TRANSFORM -> residuals.againstLevel();
            case ARMA_TERM, SEASONAL_TERM, DIFFERENCING ->
                own.filter(Chart::isFeatured).or(() -> Optional.of(residuals.autocorrelations()));
            case MEAN -> own.or(() -> Optional.of(residuals.runningSum()));
            case NEEDLESS_TERM -> own.or(() -> TermCharts.evidenceForTerms(advice, diagnosis));
            case NON_NORMAL -> own.or(() -> firstChart(sameFamily(advice, diagnosis)));
            case CHANGING_VARIANCE ->
                own.filter(chart -> !chart.isOverTime()).or(() -> Optional.of(residuals.spread()));
            case VOLATILITY_CLUSTERING -> Optional.of(residuals.spread());
            case OUTLIER -> hasOnlyBriefOutliers(diagnosis) ? Optional.of(SeriesCharts.residuals(diagnosis)) : own;
            default -> own.or(() -> TermCharts.missingEffect(advice, diagnosis));
        };
        return best.or(() -> own).or(() -> Optional.of(SeriesCharts.residuals(diagnosis)));
    }

    /** A shift shows best in the series. A single odd value is lost among its seasons, and shows in the residuals. */
    private static boolean hasOnlyBriefOutliers(Diagnosis diagnosis) {
        return !diagnosis.outliers().isEmpty()
                && diagnosis.outliers().stream()
                        .noneMatch(outlier -> outlier.type() == OutlierType.LS || outlier.type() == OutlierType.SLS);
    }

    private static Optional<Figure> ofBacktest(Advice advice, Diagnosis diagnosis) {
        Optional<Figure> own = firstChart(diagnosis.check(advice.checkId()).stream())
                .map(chart -> new Figure(chart, diagnosis.series()));
        return own.isPresent() || diagnosis.backtests().size() > 1
                ? own
                : Optional.of(BacktestCharts.errors(diagnosis.backtests().get(0)));
    }

    private static Stream<CheckOutcome> sameFamily(Advice advice, Diagnosis diagnosis) {
        return diagnosis.check(advice.checkId()).stream()
                .flatMap(adviser -> diagnosis.checks().stream()
                        .filter(check ->
                                check.info().family().equals(adviser.info().family())));
    }

    private static Optional<Chart> firstChart(Stream<CheckOutcome> checks) {
        return checks.flatMap(check -> check.result().charts().stream()).findFirst();
    }
}
