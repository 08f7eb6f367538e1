package dev.residua.overfitting;

import static dev.residua.overfitting.Data.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Root;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootsTest {
    private static CheckResult check(String model, double... coefficients) {
        TimeSeries series = Data.example("uk-driver-deaths");
        ModelSpec spec = ModelSpec.parse(model);
        FittedModel.Builder builder = FittedModel.builder(series, spec);
        List<String> names = spec.coefficientNames(series);
        for (int i = 0; i < names.size(); i++) {
            builder.coefficient(names.get(i), i < coefficients.length ? coefficients[i] : 0);
        }
        return new Roots().run(CheckContext.of(builder.build()));
    }

    @Test
    void rootsAreThoseOfR() {
        // polyroot(c(1, -0.5, 0.3, -0.2, 0.1))
        Table table = check("(4 0 0)", 0.5, -0.3, 0.2, -0.1).tables().get(0);
        assertThat(number(table, 0, "real")).isCloseTo(-0.543781377, within(1e-8));
        assertThat(number(table, 0, "imaginary")).isCloseTo(1.599381392, within(1e-8));
        assertThat(number(table, 1, "real")).isCloseTo(1.543781377, within(1e-8));
    }

    @Property(tries = 300, seed = "1")
    void theRootsMultiplyToTheLastCoefficient(
            @ForAll @IntRange(min = 1, max = 60) int order,
            @ForAll @DoubleRange(min = -0.4, max = 0.4) double first,
            @ForAll @DoubleRange(min = 0.01, max = 0.5) double last) {
        double[] coefficients = new double[order];
        coefficients[0] = first;
        coefficients[order - 1] = last;
        ArimaProcess process = ArimaProcess.of(ModelSpec.arima(order, 0, 0), 1).withCoefficients(coefficients);
        double product = Root.of(process, ArmaFactor.AR).stream()
                .mapToDouble(root -> Math.pow(root.modulus(), root.isComplex() ? 2 : 1))
                .reduce(1, (a, b) -> a * b);
        assertThat(product).isCloseTo(last, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "(1 0 0), 0.98, (0 1 0)",
        "(1 1 0) drift, 0.98, (0 2 0)",
        "(0 0 0)(1 0 0), 0.97, (0 0 0)(0 1 0)",
        "(0 1 1), -1, (0 0 0)",
        "(0 1 1) drift, -1, (0 0 0) drift",
        "(0 2 1), -1, (0 1 0) mean",
        "(0 1 0)(0 1 1), -1, (0 1 0) mean seasonal"
    })
    void aRootNearOneChangesTheDifferences(String model, double coefficient, String expected) {
        CheckResult result = check(model, coefficient);
        assertThat(result.status(0.05)).isEqualTo(Status.WARN);
        assertThat(result.remedies().get(0).model()).contains(ModelSpec.parse(expected));
    }

    @ParameterizedTest
    @CsvSource({"(1 0 0), 0.9", "(1 0 0), -0.99", "(0 1 1), -0.9", "(0 0 1), -1", "(0 1 0)(0 1 1), -0.98"})
    void otherRootsPass(String model, double coefficient) {
        assertThat(check(model, coefficient).status(0.05)).isEqualTo(Status.PASS);
    }

    @Test
    void realRootsOfALongFactorAreReal() {
        // 1 - B^12/2 has two real inverse roots and five pairs, all of one modulus.
        double[] coefficients = new double[12];
        coefficients[11] = 0.5;
        List<Root> roots =
                Root.of(ArimaProcess.of(ModelSpec.arima(12, 0, 0), 1).withCoefficients(coefficients), ArmaFactor.AR);
        assertThat(roots).hasSize(7).allMatch(root -> Math.abs(root.modulus() - Math.pow(0.5, 1.0 / 12)) < 1e-12);
        assertThat(roots).filteredOn(Root::isComplex).hasSize(5);
        assertThat(roots).filteredOn(Root::isPositive).hasSize(1);
    }

    @Test
    void aDoubleRootIsListedTwice() {
        // (1 - 0.9B)^2 (1 + 0.5B)
        ArimaProcess process = ArimaProcess.of(ModelSpec.arima(3, 0, 0), 1).withCoefficients(1.3, 0.09, -0.405);
        assertThat(Root.of(process, ArmaFactor.AR)).map(Root::toString).containsExactly("0.90", "0.90", "-0.50");
    }
}
