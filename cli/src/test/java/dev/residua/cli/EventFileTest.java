package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Regressor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventFileTest {
    @TempDir
    Path folder;

    @Test
    void eachNameBecomesARegressorThatHoldsItsDates() throws IOException {
        List<String> names = read(
                "date,name,window\n2024-09-06,\"Sale, big <b>\",-1..1\n2024-05-01,fête\n2024-03-01,\"Sale, big <b>\",\n");
        assertThat(names)
                .containsExactly("event[Sale-big-b:2024-03-01+2024-09-05..2024-09-07]", "event[fête:2024-05-01]");
        assertThat(Regressor.parse(names.get(1)).kind()).isEqualTo(Regressor.Kind.CONTRIBUTED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/3/2024,sale | is not a date",
                "2024-03-01 | give a date, a name",
                "2024-03-01,!! | needs a name",
                "2024-03-01,sale,soon | is not a window",
                "2024-03-01,sale,2..1 | ends before it begins",
                "date,name | has no events"
            })
    void aBadLineIsNamed(String line, String cause) {
        assertThatThrownBy(() -> read(line))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aMissingOrHugeFileIsNamed() {
        assertThatThrownBy(() -> EventFile.regressors(folder.resolve("absent.csv")))
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> read("2024-03-01,sale\n".repeat(70_000))).hasMessageContaining("larger than 1 MB");
    }

    private List<String> read(String text) throws IOException {
        return EventFile.regressors(Files.writeString(folder.resolve("events.csv"), text));
    }
}
