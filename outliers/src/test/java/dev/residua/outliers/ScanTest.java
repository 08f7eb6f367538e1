package dev.residua.outliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The scan's running sums against a separate generalised least-squares fit for each type and date. */
class ScanTest {
    private static final SearchOptions ALL_TYPES = SearchOptions.DEFAULTS.withTypes(List.of(OutlierType.values()));

    @Provide
    Arbitrary<String> models() {
        return Arbitraries.of(
                "(0 0 0)",
                "(1 0 0)",
                "(1 0 1) no-mean",
                "(0 1 1) drift",
                "(1 2 1)",
                "(0 1 1)(0 1 1)",
                "(1 0 0)(1 1 0) LS15",
                "(0 1 1)(1 0 1) seasonal TC3");
    }

    @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void equalsBruteForce(
            @ForAll("models") String model,
            @ForAll @IntRange(min = 25, max = 60) int n,
            @ForAll @IntRange(max = 4) int gaps,
            @ForAll long seed) {
        Regression fit = regression(model, n, gaps, seed);
        for (OutlierType type : OutlierType.values()) {
            for (int t = 0; t < n; t++) {
                Event event = new Event(type, t);
                assertThat(fit.scan().drop(event))
                        .as("%s", event)
                        .isCloseTo(bruteForceDrop(fit, event), within(1e-7 * fit.squares));
            }
        }
    }

    @Example
    void theDefaultTypesAreExactHoweverManyTheGaps() {
        Regression fit = regression("(1 1 1)(0 1 1) LS15", 1000, 400, 1, SearchOptions.DEFAULTS);
        for (OutlierType type : fit.background.types()) {
            for (int t = 0; t < 1000; t += 7) {
                Event event = new Event(type, t);
                assertThat(fit.scan().drop(event)).isCloseTo(bruteForceDrop(fit, event), within(1e-7 * fit.squares));
            }
        }
    }

    @Property(tries = 60, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void addingAndDroppingOutliersGivesWhatAFreshFitDoes(
            @ForAll("models") String model, @ForAll @IntRange(max = 4) int gaps, @ForAll long seed) {
        Regression fit = regression(model, 60, gaps, seed);
        for (int count = 0; count < 3; count++) {
            fit = fit.plus(fit.scan().strongest().orElseThrow());
        }
        Regression updated = fit.minus(fit.events.get(1));
        Regression fresh = Regression.of(fit.background, updated.events);
        assertThat(updated.residuals).containsExactly(fresh.residuals, within(1e-9));
        for (OutlierType type : OutlierType.values()) {
            for (int t = 0; t < 60; t++) {
                Event event = new Event(type, t);
                assertThat(updated.scan().drop(event))
                        .isCloseTo(bruteForceDrop(fresh, event), within(1e-7 * fresh.squares));
            }
        }
    }

    @Example
    void givesTheSizeAndTOfTheJointFit() {
        Regression fit = regression("(1 1 1) drift", 80, 2, 5);
        Event event = fit.scan().strongest().orElseThrow();
        assertThat(fit.scan().estimate(event))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-8, Double.class)
                .isEqualTo(fit.plus(event).outliers().get(0));
    }

    @Example
    void understatesTheEvidenceWhereGapsAreTooManyToAllowFor() {
        Regression fit = regression("(1 0 1)", 1000, 400, 1);
        assertThat(fit.background.precision.get().isExact).isFalse();
        double scanned = 0;
        double exact = 0;
        for (int t = 0; t < 1000; t += 7) {
            Event event = new Event(OutlierType.TC, t);
            double drop = bruteForceDrop(fit, event);
            assertThat(fit.scan().drop(event)).isLessThanOrEqualTo(drop + 1e-9);
            scanned += fit.scan().drop(event);
            exact += drop;
        }
        assertThat(scanned).isGreaterThan(exact / 2);
    }

    private static double bruteForceDrop(Regression fit, Event event) {
        Background background = fit.background;
        boolean searched = event.type() == OutlierType.IO
                ? background.filter.hasResidual(event.index())
                : !Double.isNaN(background.series().value(event.index()));
        List<double[]> basis = new ArrayList<>();
        fit.basis().forEach(basis::add);
        double[] column = LeastSquares.of(basis.toArray(double[][]::new))
                .residuals(background.filter.whiten(background.shapes.column(event)));
        double precision = LeastSquares.dot(column, column);
        return searched && precision > 1e-12 ? Math.pow(LeastSquares.dot(column, fit.residuals), 2) / precision : 0;
    }

    private static Regression regression(String model, int n, int gaps, long seed) {
        return regression(model, n, gaps, seed, ALL_TYPES);
    }

    private static Regression regression(String model, int n, int gaps, long seed, SearchOptions options) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = random.doubles(n).toArray();
        random.ints(gaps, 0, n).forEach(t -> values[t] = Double.NaN);
        TimeSeries series = TimeSeries.of(values).withPeriod(4);
        ModelSpec spec = ModelSpec.parse(model);
        FittedModel.Builder builder = FittedModel.builder(series, spec);
        spec.coefficientNames(series).forEach(name -> builder.coefficient(name, random.nextDouble(-0.95, 0.95)));
        return Regression.of(Background.of(CheckContext.of(builder.build()), options));
    }
}
