package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    private static final List<RegressorProvider> PROVIDERS = List.of(new Waves());

    private static void assertReadsBack(ModelSpec spec) {
        ModelSpec read = ModelSpec.parse(spec.toString(), PROVIDERS);
        assertThat(read).as(spec.toString()).isEqualTo(spec);
        assertThat(read.regressors()).isEqualTo(spec.regressors());
        assertThat(read.statesMean()).isEqualTo(spec.statesMean());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "log",
                "td",
                "a,b",
                "price(eur)",
                "lambda",
                "x=1",
                "none",
                "css",
                "AO5",
                "easter[8]",
                "wave[3]",
                "5\" pipe",
                "\"",
                " a",
                "a\nb",
                ""
            })
    void aColumnStaysAColumnWhateverItsName(String name) {
        assertReadsBack(ModelSpec.arima(0, 1, 1)
                .plus(Regressor.column(name), Regressor.tradingDay())
                .withFixed(name, -0.0));
    }

    @Property(tries = 2000, seed = "1")
    void anyNamesReadBack(
            @ForAll @Size(max = 3)
                    List<
                                    @Chars({'a', 'L', 'S', '1', '"', ',', ' ', '=', '(', '[', ']', '\u2003'})
                                    @StringLength(max = 5) String>
                            names,
            @ForAll boolean differenced,
            @ForAll Optional<Boolean> mean,
            @ForAll double value) {
        ModelSpec spec = ModelSpec.arima(1, differenced ? 1 : 0, 0);
        for (String name : names) {
            spec = spec.plus(Regressor.column(name)).withFixed(name, value);
        }
        assertReadsBack(mean.isPresent() ? spec.withMean(mean.get()) : spec);
    }

    @Test
    void aPluginsRegressorIsReadByItsProvider() {
        assertReadsBack(ModelSpec.arima(1, 0, 0).plus(new Wave("3")).withFixed("wave[3].sin", 1));
        assertThat(Regressor.parse("wave[3]").kind()).isEqualTo(Regressor.Kind.COLUMN);
        assertThatThrownBy(() -> new Wave("a b")).hasMessageContaining("cannot name a regressor");
        assertThatThrownBy(() -> Regressor.parse("wave[]", PROVIDERS))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("Waves failed to read the regressor wave[]");
    }

    @Test
    void aRegressorTakesItsFixedCoefficientsAlong() {
        ModelSpec spec = ModelSpec.parse("(2 0 0) td seasonal wave[3] ar2=0 mon=1 season11=2 wave[3].sin=1", PROVIDERS);
        assertThat(spec.minus(Regressor.tradingDay())
                        .minus(Regressor.seasonal())
                        .minus(new Wave("3")))
                .isEqualTo(ModelSpec.parse("(2 0 0) ar2=0"));
        assertThat(ModelSpec.parse("(0 0 0) mon mon=1")
                        .minus(Regressor.tradingDay())
                        .fixed())
                .containsOnlyKeys("mon");
    }

    private static final class Wave extends Regressor {
        Wave(String period) {
            super("wave", period);
        }

        @Override
        public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
            return new double[1][length];
        }
    }

    private static final class Waves implements RegressorProvider {
        @Override
        public String keyword() {
            return "wave";
        }

        @Override
        public String description() {
            return "wave[3]";
        }

        @Override
        public Regressor parse(String arguments) {
            return new Wave(Integer.toString(Integer.parseInt(arguments)));
        }
    }
}
