package dev.residua.cli;

import static dev.residua.cli.Run.QUICK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final String HEADER = "id,t,x\n";
    private static final String WITH_A_BAD_ONE =
            HEADER + Run.noise("a", 50, 1) + "bad,1,5\nbad,2,oops\n" + Run.noise("c", 40, 2);
    private static final String MANY = HEADER
            + IntStream.range(0, 200)
                    .mapToObj(i -> Run.noise("s" + i, 20 + i % 7 * 30, i))
                    .collect(Collectors.joining());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check --order 1,0,0" + QUICK,
                "improve --order 1,0,0" + QUICK,
                "select --order 1,0,1",
                "forecast --order 1,0,0",
                "compare --model \"(1 0 0)\" --model \"(0 0 1)\""
            })
    void aBadSeriesNeverStopsTheRest(String command) {
        Run run = Run.piping(WITH_A_BAD_ONE, command + " - --by id --format json");
        List<JsonNode> lines = run.jsonLines();
        assertThat(lines).map(line -> line.at("/series/name").asText()).containsExactly("a", "bad", "c");
        assertThat(lines).map(line -> line.has("model")).containsExactly(true, false, true);
        assertThat(lines.get(1).get("error").asText()).startsWith("line 53: 'oops'");
        assertThat(run.err()).contains("1 of 3 series failed");
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void theOrderIsThatOfTheFileOnAnyNumberOfThreads() {
        String line = "check - --by id --order 1,0,0 --format json" + QUICK + " --threads ";
        Run parallel = Run.piping(MANY, line + 4);
        assertThat(parallel.jsonLines())
                .map(report -> report.at("/series/name").asText())
                .isEqualTo(IntStream.range(0, 200).mapToObj(i -> "s" + i).toList());
        assertThat(parallel).isEqualTo(Run.piping(MANY, line + 1));
    }

    @Test
    void aSeriesGetsTheSameVerdictAloneAsInABatch() {
        String options = " --order 1,0,0 --checks ljung-box --replicates 99 --format json";
        JsonNode alone =
                Run.piping(HEADER + Run.noise("c", 40, 2), "check -" + options).json();
        JsonNode inBatch = Run.piping(WITH_A_BAD_ONE, "check - --by id" + options)
                .jsonLines()
                .get(2);
        assertThat(inBatch.get("verdict")).isEqualTo(alone.get("verdict"));
    }

    @Test
    void textIsASummaryTable() {
        assertThat(Run.piping(WITH_A_BAD_ONE, "check - --by id --order 1,0,0" + QUICK)
                        .out())
                .contains("FDR", "oops");
    }

    @Test
    void aClosedPipeEndsTheBatchAtOnce() {
        int[] attempts = {0};
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                attempts[0]++;
                throw new IOException("Broken pipe");
            }
        };
        Run run = Run.run(MANY, "check - --by id --order 1,0,0 --format json" + QUICK, closed, false, Map.of());
        assertThat(attempts[0]).isOne();
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isEqualTo(141);
    }

    @Test
    void noMoreThanTheCapacityIsEverInFlight() {
        Executor slow = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS);
        List<Integer> delivered = new ArrayList<>();
        OrderedWork<Integer> work = new OrderedWork<>(slow, 30, 1, delivered::add);
        for (int submitted = 1; submitted <= 12; submitted++) {
            int job = submitted;
            work.submit(() -> job, 10);
            assertThat(submitted - delivered.size()).isLessThanOrEqualTo(3);
        }
        work.finish();
        assertThat(delivered).hasSize(12).isSorted();
    }
}
