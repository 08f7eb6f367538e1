package dev.residua.cli;

import static dev.residua.cli.Run.AIRLINE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "chek x.csv|did you mean check",
                "check|FILE",
                "check absent.csv|no such file: absent.csv",
                "check .|is a folder",
                "check @nile --ordr 1,0,0|did you mean --order",
                "check @nile --column flow|the file has 'year' (1), 'value' (2)",
                "check @nile --regressors rain|no column 'rain'",
                "check @nile --order 1,0|three whole numbers",
                "check @nile --order 99,0,0|from 0 to 60",
                "check @nile --period 0 --column all|the period must be",
                "check @nile --seasonal 0,1,1|give --period",
                "check @nile --fix ar1|like ar2=0",
                "check @nile --set lags|CHECK.OPTION=VALUE",
                "check @nile --checks jung|unknown check",
                "check @nile --sheet 1|is a text file",
                "check @nile --threads 0|threads",
                "check @nile --residuals --order 1,0,0|takes no model options",
                "check @nile --fitted-params 1|go with --residuals",
                "check @nile --residuals --fitted-params 100|below the number of residuals",
                "check @sunspots --order 1,0,0 --transform log|1711",
                "compare @nile --model \"(1 0 0)\"|two or more models",
                "forecast @nile --horizon 0|--horizon",
                "forecast @nile --level 0.95|percentages",
                "check @nile --format xml|--format takes one of text, markdown, json, csv, html, parquet, not 'xml'",
                "check @nile --method mle|--method takes one of ml, css",
                "check @nile --seasonal 0,1,1,12|the period goes in --period",
                "compare @nile --model \"(1 0 0)\" --model \"(0 1 1)\" --from 1970|runs from 1871 to 1970",
                "compare @nile --model \"(1 0 0)\" --model \"(0 1 1)\" --from soon|--from takes a date",
                "explain normality|shapiro-wilk",
                "explain nothing|unknown check"
            })
    void usage(String line, String cause) {
        Run.of(line).assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource({"30, 0, '1,0,0', constant", "30, 2, '0,1,1', constant", "3, 2, '2,0,2', too few observations"})
    void seriesThatCannotBeFitted(int length, int slope, String order, String cause) {
        String input =
                IntStream.range(0, length).mapToObj(t -> 5 + slope * t + "\n").collect(Collectors.joining());
        Run.piping(input, "check - --order " + order).assertRefused(cause);
    }

    @Test
    void textFromTheFileCannotSteerTheTerminal() {
        Run run = Run.piping("x\n1\n2\n\"\u001b[2Jcleared\nscreen\u202e\"\n4\n", "check -");
        run.assertRefused("cleared screen");
        assertThat(run.err()).doesNotContain("\u001b", "\u202e");
    }

    @Test
    void anyOtherErrorIsOneLineAndNotTheStatusOfFailOn() {
        OutputStream faulty = new OutputStream() {
            @Override
            public void write(int b) {
                throw new AssertionError("unforeseen");
            }
        };
        Run run = Run.run("", "check " + AIRLINE + Run.QUICK, faulty, false, Map.of());
        assertThat(run.err()).contains("internal error", "unforeseen").hasLineCount(1);
        assertThat(run.status()).isEqualTo(70);
    }

    @Test
    void oneExtraCellIsNotTakenForAColumn() {
        String rows = IntStream.rangeClosed(1, 30)
                .mapToObj(t -> (1990 + t) + "," + (t * t % 17) + (t == 9 ? ",500\n" : "\n"))
                .collect(Collectors.joining("", "year,sales\n", ""));

        Run.piping(rows, "check -").assertRefused("line 10 has 3 cells where 2 are expected");
    }

    @Test
    void aMissingOptionIsAskedForInPlainWords() {
        Run.of("monitor @nile").assertRefused("monitor needs --load MODEL, which is the file that --save wrote");
        Run.of("regressors @nile").assertRefused("regressors needs --regressors LIST, which is the regressors");
        assertThat(Run.of("monitor @nile --load").err()).contains("--load").doesNotContain("monitor needs");
    }

    @Test
    void runningOutOfMemoryIsOneLineThatSaysWhatToDo() {
        OutputStream exhausted = new OutputStream() {
            @Override
            public void write(int b) {
                throw new OutOfMemoryError();
            }
        };
        Run run = Run.run("", "check " + AIRLINE + Run.QUICK, exhausted, false, Map.of());
        assertThat(run.err()).contains("out of memory", "-Xmx").hasLineCount(1);
        assertThat(run.status()).isEqualTo(70);
    }
}
