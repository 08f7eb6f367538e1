package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.YearMonth;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Series like those of a long run of {@link CommandPropertiesTest} on which a check failed to run. */
class DegenerateFitsTest {
    private static String months(int count, IntFunction<Object> value) {
        return IntStream.range(0, count)
                .mapToObj(t -> YearMonth.of(2010, 1).plusMonths(t) + "," + value.apply(t))
                .collect(Collectors.joining("\n", "date,y\n", "\n"));
    }

    private static void assertEveryCheckRuns(String table, String model) {
        JsonNode report = Run.piping(table, "check - --replicates 0 --format json " + model)
                .json();
        assertThat(report.get("checks")).isNotEmpty();
        Invariants.noCheckIsLost(report);
    }

    @Test
    void aChangingVarianceBesideAUnitRoot() {
        assertEveryCheckRuns(months(30, t -> 100 + 2 * t), "--period 1 --order 3,0,1 --variance trend");
    }

    @Test
    void anOutlierThatIsAllTheVariation() {
        Set<Integer> gaps = Set.of(7, 35, 54, 72);
        assertEveryCheckRuns(
                months(74, t -> gaps.contains(t) ? "" : t == 50 ? 5e9 : 1e9),
                "--transform -1 --order 0,0,1 --seasonal 0,0,1 --regressors easter[15] --variance seasonal");
    }

    @Test
    void moreOutliersThanTheVarianceLeavesRoomFor() {
        String values =
                "1153.893 1110.994 948.8495 847.2932 843.1885 962.536 1152.85 1239.614 1180.88 1012.838 869.2569"
                        + " 890.0433 1036.646 6140.551 1339.894 1282.39 1118.18 996.4802 984.4308 1150.922 1329.385 1408.536"
                        + " 1343.203";
        assertEveryCheckRuns(
                values.replace(' ', '\n'),
                "--period 7 --transform log --order 0,1,0 --seasonal 1,0,0 --variance garch");
    }
}
