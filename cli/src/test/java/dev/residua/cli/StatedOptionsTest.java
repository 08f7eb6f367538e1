package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.YearMonth;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stated option is honoured or refused by name, on the shortcuts too. */
class StatedOptionsTest {
    private static final int LENGTH = 120;
    private static final String PROMO = " --regressors promo";

    /** Four promotions in the past, and one in the month to be forecast. */
    private static int promo(int t) {
        return t % 29 == 4 ? 1 : 0;
    }

    private static Run forecast(IntToDoubleFunction sales, String options) {
        String rows = IntStream.rangeClosed(0, LENGTH)
                .mapToObj(t -> YearMonth.of(2000, 1).plusMonths(t) + "," + (t < LENGTH ? sales.applyAsDouble(t) : "")
                        + "," + promo(t) + "\n")
                .collect(Collectors.joining());
        return Run.piping(
                "date,sales,promo\n" + rows,
                "forecast - --column sales --format json --no-check --horizon 1" + options);
    }

    private static double first(Run run, String column) {
        return firstRow(run).get(column).asDouble();
    }

    private static JsonNode firstRow(Run run) {
        return run.json().at("/tables/0/rows/0");
    }

    @Test
    void promotionsOfUnequalSizeAreNotBlips() {
        Run run = forecast(t -> 100 + (400 + t % 7) * promo(t), PROMO);
        assertThat(first(run, "forecast")).isBetween(500.0, 506.0);
        assertThat(run.coefficientNames()).contains("promo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --order 0,1,1 --seasonal 0,1,0"})
    void anExactEffectIsContinued(String orders) {
        assertThat(first(forecast(t -> 100 + 400 * promo(t), PROMO + orders), "forecast"))
                .isCloseTo(500, within(1e-8));
        assertThat(first(forecast(t -> 2 * t + 5 * (t % 12) + 400 * promo(t), PROMO + orders), "forecast"))
                .isCloseTo(640, within(1e-8));
    }

    @Test
    void anExactFactorIsContinued() {
        assertThat(first(forecast(t -> Math.pow(1.01, t) * (1 + promo(t)), PROMO), "forecast"))
                .isCloseTo(2 * Math.pow(1.01, LENGTH), within(1e-8));
    }

    @Test
    void anEffectWithoutAFutureIsRefused() {
        Run.piping("y,x\n1,0\n3,1\n1,0\n1,0\n3,1\n1,0\n", "forecast - --column y --regressors x")
                .assertRefused("the regressor 'x' has no value");
    }

    @Test
    void theStatedScaleIsKept() {
        Run run = forecast(t -> Math.pow(1.01, t), " --transform none --order 0,1,0");
        assertThat(run.json().at("/model/transform").asText()).isEqualTo("none");
        Run squares = forecast(t -> t * t, " --transform sqrt");
        assertThat(first(squares, "forecast")).isCloseTo(14_400, within(1e-6));
        assertThat(squares.out()).doesNotContain("--transform");
    }

    @Test
    void aPatternOnAnotherScaleIsContinuedWithANote() {
        Run growth = forecast(t -> Math.pow(1.1, t), " --transform none");
        assertThat(first(growth, "forecast")).isCloseTo(Math.pow(1.1, LENGTH), within(1e-4));
        assertThat(growth.out()).contains("nothing for --transform");
        assertThat(first(forecast(t -> 0, " --transform log"), "forecast")).isZero();
    }

    @Test
    void aRegressorThatNeverVariedMattersOnlyOnceItDoes() {
        String rows = "y,x\n" + "7,0\n".repeat(9) + ",0\n,1\n";
        String options = "forecast - --column y --regressors x --format json --horizon ";
        assertThat(first(Run.piping(rows, options + 1), "forecast")).isEqualTo(7);
        Run.piping(rows, options + 2).assertRefused("'x' has never varied");
    }

    @Test
    void pathsOfAPatternHaveTheSpreadOfItsIntervals() {
        assertThat(first(forecast(t -> t, " --paths 2"), "path2")).isEqualTo(LENGTH);
        // One blip of 120 among 120 values is a variance of 120.
        JsonNode row = firstRow(forecast(t -> t == 9 ? 125 : 5, " --paths 2000 --allow-negative"));
        double variance = IntStream.rangeClosed(1, 2000)
                .mapToDouble(path -> Math.pow(row.get("path" + path).asDouble() - 5, 2))
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(120, within(4 * 120 * Math.sqrt(2.0 / 2000)));
        assertThat(row.get("lower95").asDouble()).isCloseTo(5 - 1.959964 * Math.sqrt(120), within(1e-4));
        assertThat(first(forecast(t -> t == 9 ? 125 : 5, ""), "lower95")).isZero();
        forecast(t -> t, " --paths -1").assertRefused("number of paths");
    }

    @Test
    void theMeanOfAPatternInLogsIsTheLognormalOne() {
        Run run = forecast(t -> t == 9 ? Math.E : 1, " --transform log --point mean");
        assertThat(first(run, "forecast")).isCloseTo(Math.exp(0.5 / LENGTH), within(1e-7));
    }

    @Test
    void optionsThatAPatternCannotUseAreNamed() {
        assertThat(forecast(t -> 4, " --variance garch --no-drift")
                        .json()
                        .at("/notes/0")
                        .asText())
                .contains("--variance", "--no-drift");
        assertThat(forecast(t -> 4, " --order 0,1,1 --fix ma1=0.5")
                        .json()
                        .at("/notes/0")
                        .asText())
                .contains("--fix");
        forecast(t -> 4, PROMO + " --fix promo=0").assertRefused("--fix");
        Run.piping("v\n" + "4\n".repeat(9), "forecast - --seasonal 0,1,1").assertRefused("--seasonal");
    }

    @Test
    void regressorsAreFoundBesideStatedOrdersOnlyOnRequest() {
        String check = "check @nile --order 0,0,0 --replicates 0 --format json";
        assertThat(Run.of(check).coefficientNames()).containsExactly("mean");
        // Cobb (1978) dates the fall in the flow.
        Run asked = Run.of(check + " --find-regressors");
        assertThat(asked.coefficientNames()).contains("LS1899");
        assertThat(asked.json().at("/model/order").toString()).isEqualTo("[0,0,0]");
    }

    @Test
    void selectKeepsATermThatIsFixed() {
        assertThat(Run.of("select @nile --order 2,1,0 --fix ar2=0.9 --format json")
                        .json()
                        .at("/model/options")
                        .asText())
                .contains("ar2=0.9");
    }

    @Test
    void optionsThatDoNotApplyAreNamed() {
        JsonNode selected = Run.of(
                        "select @nile --order 1,1,0 --differences 0 --seasonal 1,0,0 --find-regressors --format json")
                .json();
        assertThat(selected.at("/model/order/1").asText()).isEqualTo("0");
        assertThat(selected.get("notes").toString())
                .contains("--find-regressors does not", "--seasonal does not", "--differences 0 overrides");
        assertThat(Run.of("check @nile --residuals --find-regressors --replicates 0 --format json")
                        .out())
                .contains("--find-regressors does not apply");
        assertThat(Run.piping("[1,4,2,8,5,7]", "residuals - --order 0,0,0 --delimiter tab")
                        .err())
                .contains("--delimiter does not apply");
    }
}
