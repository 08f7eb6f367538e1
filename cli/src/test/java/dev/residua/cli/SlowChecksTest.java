package dev.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.ProgressListener;
import dev.residua.core.check.CheckInfo;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class SlowChecksTest {
    private static final Duration PATIENCE = Duration.ofMillis(100);
    private static final CheckInfo QUICK =
            CheckInfo.builder("quick", "test", "Quick").build();
    private static final CheckInfo SLOW =
            CheckInfo.builder("slow", "test", "Slow").build();

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private SlowChecks watch(boolean terminal, int seriesCount, Duration patience) {
        Console console = new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal, terminal, Map.of());
        return SlowChecks.watch(console, seriesCount, patience);
    }

    @Test
    void aCallThatDoesNotReturnIsNamedOnceHoweverLargeTheBatch() throws InterruptedException {
        try (SlowChecks slow = watch(true, 1_000_000, PATIENCE)) {
            ProgressListener listener = slow.around((done, planned) -> {});
            listener.onCheckStart(QUICK);
            listener.onCheckEnd(QUICK);
            Thread.sleep(2 * PATIENCE.toMillis());
            listener.onCheckStart(SLOW);
            while (err.size() == 0) {
                Thread.sleep(5);
            }
            Thread.sleep(PATIENCE.toMillis());
        }
        assertThat(err.toString(UTF_8))
                .startsWith("note: the check slow has run")
                .hasLineCount(1);
    }

    @Test
    void manyShortCallsAddUp() throws InterruptedException {
        try (SlowChecks slow = watch(true, 1, Duration.ofMillis(500))) {
            ProgressListener listener = slow.around((done, planned) -> {});
            while (err.size() == 0) {
                listener.onCheckStart(SLOW);
                Thread.sleep(2);
                listener.onCheckEnd(SLOW);
            }
        }
        assertThat(err.toString(UTF_8)).contains("the check slow");
    }

    @Test
    void nothingIsWrittenToAFileOrAPipe() throws InterruptedException {
        try (SlowChecks slow = watch(false, 1, PATIENCE)) {
            slow.around((done, planned) -> {}).onCheckStart(SLOW);
            Thread.sleep(3 * PATIENCE.toMillis());
        }
        assertThat(err.size()).isZero();
    }
}
