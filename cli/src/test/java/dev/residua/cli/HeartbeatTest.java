package dev.residua.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class HeartbeatTest {
    private static final Duration PATIENCE = Duration.ofMillis(20);
    private static final String ERASE = "\r\u001b[K";

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    private Console console(boolean terminal) {
        Console console = new Console(InputStream.nullInputStream(), screen, screen, terminal, terminal, Map.of());
        console.doing("fitting models");
        return console;
    }

    private void awaitStatus() throws InterruptedException {
        while (!screen.toString(UTF_8).endsWith("so far\r")) {
            Thread.sleep(2);
        }
    }

    @Test
    void slowWorkIsNamedAndTheLineIsClearedAfterward() throws InterruptedException {
        Heartbeat heartbeat = new Heartbeat(console(true), PATIENCE);
        awaitStatus();
        heartbeat.close();
        assertThat(screen.toString(UTF_8)).contains("fitting models, 0:0").endsWith(ERASE);
    }

    @Test
    void resultsEraseTheStatusAndAreNeverErasedByIt() throws IOException, InterruptedException {
        Console console = console(true);
        Heartbeat heartbeat = new Heartbeat(console, PATIENCE);
        awaitStatus();
        console.out.write("half a");
        console.out.flush();
        Thread.sleep(10 * PATIENCE.toMillis());
        console.out.write(" line\n");
        console.out.flush();
        awaitStatus();
        heartbeat.close();
        assertThat(screen.toString(UTF_8)).contains("so far\r" + ERASE + "half a line\n");
    }

    @Test
    void theTimeLeftFollowsThePaceOfThePresentCountAlone() {
        AtomicLong seconds = new AtomicLong();
        ProgressBar bar = new ProgressBar(console(true), "simulations", () -> SECONDS.toNanos(seconds.get()));
        for (int count = 0; count < 2; count++) {
            seconds.addAndGet(100);
            bar.update(1, 200);
            seconds.addAndGet(10);
            bar.update(50, 200);
            assertThat(screen.toString(UTF_8)).endsWith("50 of 200 simulations, 0:30 left\r");
        }
    }

    @Test
    void nothingIsDrawnOnAPipeOrWhileTheUserMayBeTyping() throws InterruptedException {
        Console waiting = console(true);
        waiting.doing("");
        for (Console console : List.of(console(false), waiting)) {
            Heartbeat heartbeat = new Heartbeat(console, PATIENCE);
            Thread.sleep(10 * PATIENCE.toMillis());
            heartbeat.close();
        }
        assertThat(screen.size()).isZero();
    }
}
