package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Lag;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.scores.CautiousT;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tries each covariate of the series that the model does not use as one more regressor. It runs only on request.
 *
 * <p>The statistic is the largest |t|, with a standard error that allows for a changing variance and for autocorrelation
 * that the model has left. The p-value is Šidák's for the number of columns, and the remedy pays for that search too. A
 * column that lacks a value beside an observation is not tried.
 *
 * @since 1.2.0
 */
public final class OmittedColumn implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("omitted-column", "Omitted columns")
            .nullHypothesis("None of the file's other columns explains the residuals.")
            .explanation("Tries each of the file's other columns of numbers as one more regressor. Among many columns"
                    + " one will fit by chance, so the p-value allows for their number. A column that fits may be a"
                    + " cause, an effect or a part of the series: only you can tell.")
            .citation("Engle (1984); Šidák (1967)")
            .needs(InputLevel.MODEL)
            .onRequestOnly()
            .readsOtherColumns()
            .weight(3)
            .build();

    /** Creates the check. */
    public OmittedColumn() {}

    /** Returns the check. It has no options. */
    public static OmittedColumn withDefaults() {
        return new OmittedColumn();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        return candidates(context).stream()
                .mapToDouble(each -> each.t() * each.t())
                .max()
                .orElse(Double.NaN);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        List<String> unused = unused(context.model().orElseThrow());
        List<Candidate> tried = candidates(context);
        if (tried.isEmpty()) {
            return CheckResult.skipped(
                    unused.isEmpty()
                            ? "Needs a column of numbers that is not among the regressors."
                            : "Each of the other columns lacks a value, or adds nothing to the model's terms.");
        }
        Remainder remainder = Linearised.of(context).remainder();
        Candidate best = tried.get(0);
        double single = Tails.twoSidedStudent(best.t(), remainder.freedom());
        Remedy remedy = Remedy.of(
                        "omitted-column",
                        Stage.DYNAMICS,
                        "Add " + best.name() + " as a regressor, unless it is a part or a result of the series."
                                + " Forecasts will then need its future values.")
                .withGain(remainder.gain(best.column()), 1, tried.size());
        String among = tried.size() == 1 ? "The one column tried is " : "The best of " + tried.size() + " columns is ";
        int untried = unused.size() - tried.size();
        return CheckResult.builder(among + best.name() + ", with t = " + Numbers.fixed(best.t(), 1)
                        + (untried == 0 ? "." : "; " + untried + " more could not be tried."))
                .statistic(Math.abs(best.t()))
                .pValue(-Math.expm1(tried.size() * Math.log1p(-single)))
                .value("columns", tried.size())
                .table(table(context, tried, unused))
                .chart(chart(remainder, best))
                .remedy(Family.changing(context, remedy, spec -> spec.plus(Regressor.column(best.name()))))
                .build();
    }

    /** Returns the columns that can be tried, the strongest first. */
    private static List<Candidate> candidates(CheckContext context) {
        List<Candidate> candidates = new ArrayList<>();
        for (String name : unused(context.model().orElseThrow())) {
            Linearised model = Linearised.of(context);
            Remainder remainder = model.remainder();
            complete(model.series(), name)
                    .map(model::whitened)
                    .filter(column -> remainder.isTestable() && addsSomething(remainder, column))
                    .ifPresent(column -> candidates.add(new Candidate(name, column, CautiousT.of(remainder, column))));
        }
        candidates.sort(Comparator.comparingDouble(each -> -Math.abs(each.t())));
        return candidates;
    }

    private static boolean addsSomething(Remainder remainder, double[] column) {
        double[] own = remainder.unit(column);
        return LeastSquares.dot(own, own) > 0;
    }

    /** The lags of a column that is in use are left to {@code regressor-lags}. */
    private static List<String> unused(FittedModel model) {
        Set<String> used = new HashSet<>();
        for (Regressor term : model.spec().regressors()) {
            used.addAll(term.underlying().coefficientNames(model.series()));
            used.addAll(term.covariates());
            Lag.in(term.underlying()).ifPresent(lag -> used.add(lag.column()));
        }
        return model.series().covariateNames().stream()
                .filter(name -> !used.contains(name))
                .toList();
    }

    /** Returns the column with 0 at the gaps of the series, if it has every other value. */
    private static Optional<double[]> complete(TimeSeries series, String name) {
        double[] given = series.covariate(name).orElseThrow();
        double[] values = new double[series.length()];
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(series.value(t))) {
                if (t >= given.length || Double.isNaN(given[t])) {
                    return Optional.empty();
                }
                values[t] = given[t];
            }
        }
        return Optional.of(values);
    }

    private static Table table(CheckContext context, List<Candidate> tried, List<String> unused) {
        Linearised model = Linearised.of(context);
        Table.Builder table = Table.builder("other-columns", "The other columns, each added alone")
                .guide("The more columns there are, the larger the best t is by chance.")
                .column("column", "Column")
                .column("tValue", "t")
                .column("note", "Note");
        tried.forEach(each -> table.row(each.name(), each.t(), null));
        for (String name : unused) {
            if (tried.stream().noneMatch(each -> each.name().equals(name))) {
                boolean isComplete = complete(model.series(), name).isPresent();
                table.row(name, null, isComplete ? "adds nothing to the model's terms" : "lacks a value");
            }
        }
        return table.build();
    }

    private static Chart chart(Remainder remainder, Candidate best) {
        double[] own = remainder.unit(best.column());
        double scale = Math.sqrt(own.length);
        double slope = LeastSquares.dot(own, remainder.values()) / scale;
        double[] x = Arrays.stream(own).map(value -> scale * value).toArray();
        double[] ends = {
            Arrays.stream(x).min().orElseThrow(), Arrays.stream(x).max().orElseThrow()
        };
        return Chart.builder("added-column", "Residuals against " + best.name())
                .guide("If the column adds nothing, the line through the cloud is flat.")
                .axes("Unexplained part of " + best.name() + ", in standard deviations", "Residual")
                .layer(Layer.points("Standardised residuals", x, remainder.values()))
                .layer(Layer.reference("Straight line", ends, new double[] {slope * ends[0], slope * ends[1]}))
                .build();
    }

    /** A column by its name, whitened as the series is, with its t. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Candidate(String name, double[] column, double t) {}
}
