package dev.residua.io;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fuzzer that starts from inputs that are refused seldom gets past the refusal. Some texts need options, so are left out. */
class FuzzSeedsTest {
    @ParameterizedTest
    @ValueSource(strings = {"declared", "json", "workbook", "archive", "model", "spec"})
    void everySeedIsRead(String reader) throws IOException {
        for (byte[] seed : FuzzSeeds.of(reader)) {
            assertThatCode(() -> ReaderFuzzer.read(reader, seed)).doesNotThrowAnyException();
        }
    }
}
