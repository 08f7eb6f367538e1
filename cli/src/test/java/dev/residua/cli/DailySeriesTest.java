package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Advice;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The manual's simulated orders, whose true model examples/README.md states. */
class DailySeriesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("residua.examples"));
    private static final Diagnostics ALL = Diagnostics.discover();

    @Test
    void theAutomaticModelFindsTheTruthBesideAWildValue() throws IOException {
        TimeSeries orders = orders();
        double[] values = orders.values();
        values[500] *= 10;
        ModelRequest request = ModelRequest.automatic(withCampaigns("(0 0 0)")).keeping(ModelRequest.Part.TRANSFORM);
        FittedModel model = ALL.choose(orders.withValues(values), request).model();
        assertThat(model.spec().toString()).contains("holidays[US]", "fourier[year:2]", "AO" + orders.label(500));
        assertThat(model.spec().differences() + model.spec().seasonalDifferences())
                .isLessThan(2);
        assertThat(model.estimate("holidays[US]").orElseThrow()).isCloseTo(-130, within(7.0));
    }

    @Test
    void outliersAndHeavyTailsAreSymptomsOfTheHolidays() throws IOException {
        Advice first = ALL.withReplicates(0)
                .run(orders(), withCampaigns("(1 0 0) fourier[week:3] fourier[year:2]"))
                .advice()
                .get(0);
        assertThat(first.checkId()).isEqualTo("omitted-holidays");
        assertThat(first.explains()).contains("outlier-search", "jarque-bera");
    }

    private static TimeSeries orders() throws IOException {
        return SeriesReader.withDefaults().read(EXAMPLES.resolve("simulated-orders.csv"));
    }

    private static ModelSpec withCampaigns(String model) {
        return ModelSpec.parse(
                model + " " + String.join(" ", EventFile.regressors(EXAMPLES.resolve("simulated-campaigns.csv"))));
    }
}
