package dev.residua.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.residua.core.ResiduaException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"none.parquet", "second-version.parquet", "nested.parquet", "shops.xls"})
    void aChangedByteGivesSeriesOrARefusal(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Samples.file(name));
        Random random = new Random(1);
        List<Throwable> failures = new ArrayList<>();
        for (int trial = 0; trial < 150; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
            Throwable failure = catchThrowable(() -> FormatFuzzer.read(damaged));
            if (failure != null) {
                failures.add(failure);
            }
        }
        assertThat(failures)
                .hasOnlyElementsOfType(ResiduaException.class)
                .anyMatch(failure -> failure.getMessage().contains("damaged"));
    }
}
