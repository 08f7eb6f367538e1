package dev.residua.io;

import static dev.residua.io.Samples.MONTHLY;
import static dev.residua.io.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarksTest {
    private final Reading reading = new Reading();

    private double second(String cell) {
        return reading.one(MONTHLY.replace("2018-02,101.5", "2018-02," + cell)).value(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-99.99", "-999", "-9999.0", "9999.9", "-32768", "1e20"})
    void aCodeFarFromTheDataIsMissingWithANote(String code) {
        assertThat(second(code)).isNaN();
        assertThat(reading.notes).singleElement().asString().contains("code for a missing value", "--missing none");
        reading.with(reader -> reader.withMissing("none"));
        assertThat(second(code)).isEqualTo(Double.parseDouble(code));
    }

    @Test
    void theOnlyNegativeNumberIsACodeIfItRecursFarFromTheRest() {
        assertThat(reading.one("x\n2\n-200\n3\n7\n-200\n1\n5\n").value(1)).isNaN();
        assertThat(reading.one("x\n2\n-1\n3\n7\n-1\n1\n5\n").value(1)).isEqualTo(-1);
        assertThat(reading.notes.get(1)).contains("--missing=-1");
    }

    @Test
    void aCodeIsFoundAmongValuesOfBothSigns() {
        assertThat(reading.one("x\n-5\n40\n-99\n95\n20\n").value(2)).isNaN();
    }

    @Test
    void ninesAmongTheDataAreValues() {
        assertThat(second("99.9")).isEqualTo(99.9);
        assertThat(reading.one("x\n-400\n250\n-99\n800\n-20\n").value(2)).isEqualTo(-99);
        assertThat(reading.notes).isEmpty();
    }

    @Test
    void aDoubtfulCodeIsKeptAndPointedOut() {
        assertThat(second("-9")).isEqualTo(-9);
        assertThat(reading.notes).singleElement().asString().contains("--missing=-9");
    }

    @Test
    void theUsersCodesMatchAsTextOrAsNumbers() {
        assertThatThrownBy(() -> second("x")).hasMessageContaining("give --missing='x'");
        assertThatThrownBy(() -> second("-")).hasMessageContaining("may mean zero or no value");
        reading.with(reader -> reader.withMissing("x", "-", "0"));
        assertThat(Stream.of("x", "-", "0.00").map(this::second)).containsOnly(Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"***", "--", ": c", "(D)", "[x]", "\u2026", "n.d."})
    void signsForNoValue(String cell) {
        assertThat(second(cell)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "2620 e,2620",
        "26.5 bep,26.5",
        "26p,26",
        "26*,26",
        "26 (r),26",
        "26 [note 3],26",
        "<1,0.5",
        "< 0.1,0.05",
        ">300,300"
    })
    void flagsAndBoundsAreReadWithANote(String cell, double value) {
        assertThat(second(cell)).isEqualTo(value);
        assertThat(reading.notes).singleElement().asString().contains("'" + cell + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"26 k", "26M", "26 (m)", "26 bn"})
    void aMultiplierIsNotAFlag(String cell) {
        assertThatThrownBy(() -> second(cell)).hasMessageContaining("is not a number");
    }
}
