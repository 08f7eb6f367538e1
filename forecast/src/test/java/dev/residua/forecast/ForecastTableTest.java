package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ForecastTableTest {
    @Test
    void intervalsCoverAboutNinetyFivePerCent() {
        ModelSpec spec = ModelSpec.parse(Data.AIRLINE);
        ArimaProcess truth = ArimaProcess.of(spec, 12).withCoefficients(-0.4, -0.6);
        SplittableRandom random = new SplittableRandom(1);
        int replicates = 2000;
        double[] covered = new double[12];
        for (int i = 0; i < replicates; i++) {
            double[] y = Arrays.stream(truth.simulate(156, random))
                    .map(z -> Math.exp(0.04 * z))
                    .toArray();
            FittedModel model =
                    Data.ESTIMATOR.fit(TimeSeries.of(Arrays.copyOf(y, 144)).withPeriod(12), spec);
            Forecast forecast = ForecastTable.of(model, 12).forecast();
            for (int step = 1; step <= 12; step++) {
                double actual = y[143 + step];
                covered[step - 1] += forecast.lower(step, 0.95) < actual && actual < forecast.upper(step, 0.95) ? 1 : 0;
            }
        }
        // Estimating the ARMA coefficients costs about a point, and sampling has a standard error of half a point.
        assertThat(Arrays.stream(covered).map(count -> count / replicates))
                .allMatch(share -> share > 0.92 && share < 0.965);
    }

    @Test
    void hasFutureDatesAndAnyCoverages() {
        Table table = ForecastTable.of(Data.fit(Data.AIR, Data.AIRLINE), 13)
                .withCoverages(0.995, 0.5)
                .toSummary()
                .tables()
                .get(0);
        assertThat(table.cell(12, "time")).contains("1962-01");
        assertThat(table.columns())
                .extracting(Table.Column::key)
                .endsWith("lower50", "upper50", "lower99.5", "upper99.5");
        assertThatThrownBy(() ->
                        ForecastTable.of(Data.fit(Data.HURON, "(1 0 0)"), 1).withCoverages(95))
                .isInstanceOf(ResiduaException.class);
    }

    @Test
    void forecastsTheRowsThatHoldOnlyRegressors() {
        SplittableRandom random = new SplittableRandom(1);
        double[] price = random.doubles(62, 0, 100).toArray();
        double[] sales = new double[62];
        Arrays.setAll(sales, t -> t < 60 ? 2 * price[t] + 0.01 * random.nextGaussian() : Double.NaN);
        FittedModel model = Data.fit(TimeSeries.of(sales).withCovariate("price", price), "(0 0 0) price");
        Forecast forecast = ForecastTable.of(model, 2).forecast();
        assertThat(forecast.label(1)).isEqualTo("61");
        assertThat(forecast.point(2)).isCloseTo(2 * price[61], within(0.02));
        assertThatThrownBy(() -> ForecastTable.of(model, 3)).hasMessageContaining("'price' has no value");
    }

    @Test
    void emptyRowsAtTheEndDoNotChangeTheIntervalsOfALeastSquaresFit() {
        double[] padded = Arrays.copyOf(Data.AIR.values(), Data.AIR.length() + 1);
        padded[Data.AIR.length()] = Double.NaN;
        String spec = Data.AIRLINE + "css";
        Forecast forecast =
                ForecastTable.of(Data.fit(Data.AIR.withValues(padded), spec), 1).forecast();
        assertThat(forecast.transformedStandardError(1))
                .isCloseTo(Data.fit(Data.AIR, spec).forecast(1).transformedStandardError(1), within(1e-7));
    }
}
