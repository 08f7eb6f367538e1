package dev.residua.overfitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.search.Differencing;
import dev.residua.overfitting.search.SeasonalStrength;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderSearchTest {
    private static final OrderSearch SEARCH = OrderSearch.of(Data.ESTIMATOR);
    private static final TimeSeries AIR = Data.example("air-passengers");

    @Test
    void findsTheAirlineModelOnTheGridAndStepwise() {
        Selection grid = SEARCH.withAutoTransform().run(AIR);
        Selection stepwise = SEARCH.withAutoTransform().withStepwise(true).run(AIR);
        assertThat(grid.best().spec())
                .isEqualTo(ModelSpec.parse("(0 1 1)(0 1 1) log"))
                .isEqualTo(stepwise.best().spec());
        assertThat(grid.candidates())
                .hasSize(36)
                .hasSizeGreaterThan(stepwise.candidates().size());
    }

    @Test
    void noModelIsLessLikelyThanOneNestedInIt() {
        List<FittedModel> models = SEARCH.withDifferences(0).run(Data.example("lake-huron")).candidates().stream()
                .map(candidate -> candidate.model().orElseThrow())
                .toList();
        for (FittedModel smaller : models) {
            models.stream()
                    .filter(larger -> LikelihoodRatio.applies(smaller, larger))
                    .forEach(
                            larger -> assertThat(larger.logLikelihood()).isGreaterThan(smaller.logLikelihood() - 1e-5));
        }
    }

    @Test
    void threadsChangeNothing() {
        TimeSeries nile = Data.example("nile");
        List<List<Optional<Object>>> alone =
                SEARCH.withThreads(1).run(nile).toSummary().tables().get(0).rows();
        Executor neverRuns = task -> {};
        for (OrderSearch search :
                List.of(SEARCH.withThreads(4), SEARCH.withThreads(3).withExecutor(neverRuns))) {
            assertThat(search.run(nile).toSummary().tables().get(0).rows()).isEqualTo(alone);
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("residua-search"));
    }

    @Test
    void anInterruptEndsTheSearch() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> SEARCH.run(AIR)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void kpssIsThatOfR() {
        // urca::ur.kpss(Nile, use.lag = 2)
        assertThat(Differencing.kpss(Data.example("nile").values())).isCloseTo(1.315226463, within(1e-8));
    }

    @Test
    void aRegressorCanMakeTheDifferenceNeedless() {
        TimeSeries nile = Data.example("nile");
        assertThat(SEARCH.run(nile).best().spec().differences()).isEqualTo(1);
        ModelSpec shifted = SEARCH.withBase(ModelSpec.parse("(0 0 0) LS29"))
                .run(nile)
                .best()
                .spec();
        assertThat(shifted.differences()).isZero();
        assertThat(shifted.regressors()).extracting(Regressor::name).containsExactly("LS29");
    }

    @Test
    void decidesOnADriftUnlessTheBaseDoes() {
        double[] walk =
                Simulated.undated("(0 1 0)", 200, new SplittableRandom(1)).values();
        Arrays.setAll(walk, t -> walk[t] + t);
        OrderSearch search = SEARCH.withDifferences(1).withStepwise(true);
        assertThat(search.run(TimeSeries.of(walk)).best().spec().hasDrift()).isTrue();
        assertThat(search.withBase(ModelSpec.parse("(0 0 0) no-mean"))
                        .run(TimeSeries.of(walk))
                        .candidates())
                .allMatch(candidate -> candidate.spec().regressionTerms().isEmpty());
    }

    @Test
    void noiseGetsNoSeasonalDifferenceEvenIfShort() {
        SplittableRandom random = new SplittableRandom(1);
        long strong = IntStream.range(0, 200)
                .mapToObj(i -> Simulated.monthly("(0 0 0)", 48, random).values())
                .filter(values -> SeasonalStrength.of(values, 12) > SeasonalStrength.STRONG)
                .count();
        assertThat(strong).isLessThan(4);
    }

    @Test
    void subsetsIncludeHipelAndMcLeodsSunspotModel() {
        Selection selection = SEARCH.withBase(ModelSpec.parse("(0 0 0) sqrt"))
                .withDifferences(0)
                .withMaxOrder(ArmaFactor.AR, 9)
                .withMaxOrder(ArmaFactor.MA, 0)
                .withSubsets()
                .run(Data.example("sunspots"));
        assertThat(selection.notes())
                .anyMatch(note -> note.contains("(9 0 0) sqrt ar3=0 ar4=0 ar5=0 ar6=0 ar7=0 ar8=0"));
    }

    @Test
    void subsetsFindHipelAndMcLeodsRiverModel() {
        assertThat(SEARCH.withDifferences(0)
                        .withSubsets()
                        .run(Data.restricted("st-lawrence"))
                        .best()
                        .spec())
                .isEqualTo(ModelSpec.parse("(3 0 0) ar2=0"));
    }

    @Test
    void failuresAreListedAndDoubtfulFitsPassedOver() {
        TimeSeries huron = Data.example("lake-huron");
        ModelEstimator flawed = (series, spec) -> {
            if (spec.order(ArmaFactor.MA) > 0) {
                throw new ResiduaException("no MA terms");
            }
            FittedModel fit = Data.ESTIMATOR.fit(series, spec);
            FittedModel.Builder copy = FittedModel.builder(series, spec).converged(spec.order(ArmaFactor.AR) != 2);
            fit.coefficients().forEach(each -> copy.coefficient(each.name(), each.estimate()));
            return copy.build();
        };
        Selection selection = OrderSearch.of(flawed).withDifferences(0).run(huron);
        assertThat(selection.candidates())
                .hasSize(16)
                .last()
                .extracting(Candidate::problem)
                .isEqualTo(Optional.of("no MA terms"));
        assertThat(selection.toSummary().values()).containsEntry("failed", 12L);
        assertThat(selection.best().converged()).isTrue();
        assertThat(selection.notes()).anyMatch(note -> note.contains("(2 0 0)") && note.contains("passed over"));
    }

    @Test
    void copesWithGapsAndSaysWhyNothingFits() {
        assertThat(SEARCH.withAutoTransform()
                        .withStepwise(true)
                        .run(Data.example("presidents").withPeriod(4))
                        .best()
                        .converged())
                .isTrue();
        assertThatThrownBy(() -> SEARCH.run(TimeSeries.of(1, 2))).hasMessageContaining("too few observations");
        assertThatThrownBy(() -> SEARCH.withAutoTransform().run(AIR.withValues(new double[60])))
                .isInstanceOf(ResiduaException.class);
    }

    /** All 1,428 take a minute or two: {@code -Dresidua.m3.step=1}. */
    @Test
    void selectsForTheM3SeriesWithoutAFailure() {
        List<List<String[]>> all = List.copyOf(Data.restrictedRows("m3-monthly").stream()
                .collect(Collectors.groupingBy(row -> row[0], LinkedHashMap::new, Collectors.toList()))
                .values());
        assertThat(all).hasSize(1428);
        for (int i = 0; i < all.size(); i += Integer.getInteger("residua.m3.step", 50)) {
            Selection selection = SEARCH.withAutoTransform().withThreads(1).run(Data.read(all.get(i)));
            assertThat(selection.best().converged()).as(all.get(i).get(0)[0]).isTrue();
            assertThat(selection.candidates())
                    .allMatch(candidate -> candidate.model().isPresent());
        }
    }
}
