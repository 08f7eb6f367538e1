package dev.residua.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static Arguments sheet(String rows, String cause) {
        return arguments(Samples.workbook(rows, "", "", "<si><t>a</t></si>"), cause);
    }

    private static Arguments text(String text, String cause) {
        return arguments(text.getBytes(StandardCharsets.UTF_8), cause);
    }

    static Stream<Arguments> refusals() {
        String digits = "9".repeat(100_000);
        return Stream.of(
                text(
                        "1 2 3\n".repeat(5) + "7 ".repeat(Limits.COLUMNS + 1),
                        "line 6 is over the limit of 200,000 columns"),
                text("x\n1\n5\n" + digits + "\n2\n", "limit of 400 characters for a number"),
                text(digits, "limit of 400 characters for a number"),
                text("[".repeat(60), "nesting depth"),
                text("[" + "1,".repeat(Limits.JSON_VALUES) + "1]", "limit of 1,500,000 values"),
                text("[{\"x\":1},{\"x\"", "malformed or cut short at line 1"),
                text(
                        "@attribute n string\n@data\n" + "1".repeat(Limits.LINE_CHARACTERS + 1),
                        "line 3 is over the limit"),
                sheet("<row><c r='ZZZZZZ5'><v>1</v></c></row>", "'ZZZZZZ5' is over the limit of 16,384 columns"),
                sheet("<row r='2000000000'><c><v>1</v></c></row>", "limit of 10,000,000 rows"),
                sheet("<row r='2'/><row r='1'/>", "row 1 is out of order"),
                sheet("<row><c t='s'><v>2000000000</v></c></row>", "text number '2000000000', and it has 1 text"),
                sheet("<row><c><v>" + digits + "</v></c></row>", "limit of 400 characters for a number"),
                sheet(
                        "<row r='" + "1".repeat(Limits.LINE_CHARACTERS + 10_000) + "'/>",
                        "a cell or a tag of the workbook is over the limit"),
                sheet("<a>".repeat(200), "nested too deeply"),
                sheet("<row>", "not well-formed XML"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refusals(byte[] file, String cause) {
        assertThatThrownBy(() -> new Reading().one(file))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void gzipThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        var member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write("1\n".repeat(1 << 19).getBytes(StandardCharsets.UTF_8));
        }
        var members = new ByteArrayOutputStream();
        for (long megabytes = 0; megabytes <= Limits.UNPACKED_BYTES >> 20; megabytes++) {
            member.writeTo(members);
        }
        assertThatThrownBy(() -> new Reading().one(members.toByteArray()))
                .hasMessageContaining("unpacked, is over the limit of 512 MB");
    }
}
