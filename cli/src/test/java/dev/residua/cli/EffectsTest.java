package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The figures are from R: {@code arima} with {@code xreg} and its {@code vcov}, or {@code filter} and {@code t.test}. */
class EffectsTest {
    private static final String DEATHS = "@uk-driver-deaths --order 0,1,1 --seasonal 0,1,1 --regressors LS1983-02";
    private static final String ORDERS =
            "@simulated-orders --order 1,0,0 --seasonal 0,0,0 --transform none --regressors ";
    private static final String CHRISTMAS = ORDERS + "holidays[christmas+new-year],holidays[christmas],fourier[week:2]";

    private static JsonNode effects(String model) {
        return Run.of("check " + model + Run.QUICK + " --format json").json().get("effects");
    }

    private static List<String> texts(JsonNode effects) {
        List<String> texts = new ArrayList<>();
        effects.forEach(effect -> texts.add(effect.get("text").asText()));
        return texts;
    }

    /** The two programs differentiate the likelihood in their own ways, so they agree to 1% of the interval's width. */
    private static JsonNode agrees(JsonNode effects, String words, double estimate, double lower, double upper) {
        List<String> texts = texts(effects);
        List<String> matching =
                texts.stream().filter(text -> text.contains(words)).toList();
        assertThat(matching).as("%s in %s", words, texts).hasSize(1);
        JsonNode effect = effects.get(texts.indexOf(matching.get(0)));
        double[] found = {
            effect.get("estimate").asDouble(),
            effect.get("lower95").asDouble(),
            effect.get("upper95").asDouble()
        };
        assertThat(found).containsExactly(new double[] {estimate, lower, upper}, within((upper - lower) / 100));
        return effect;
    }

    @Test
    void theSeatBeltLawIsStatedInPerCent() {
        JsonNode effects = effects(DEATHS + " --transform log");
        String sentence = "The level fell by 22% in February 1983 (95%: 13 to 30%), and stayed there.";
        JsonNode law = agrees(effects, sentence, -21.732, -29.757, -12.790);
        assertThat(law.get("unit").asText()).isEqualTo("percent");
        assertThat(law.get("time").asText()).isEqualTo("1983-02");
        agrees(effects, "highest in December", 28.200, 20.315, 36.602);
    }

    @Test
    void otherTransformsStartFromTheLevelOfTheYearBefore() {
        agrees(effects(DEATHS + " --transform sqrt"), "fell by 21%", -20.712, -30.357, -10.443);
        agrees(effects(DEATHS + " --transform logit[0..3000]"), "fell by 325 in", -325.03, -528.18, -114.30);
    }

    @Test
    void growthIsMeasuredWhereTwoDifferencesCarryIt() {
        // t.test gives 9.046 to 17.126%, which is widened in logs by sqrt(432 / 289) for the overlap of the changes.
        agrees(effects(Run.AIRLINE), "risen by 13% a year since January 1950", 13.014, 8.182, 18.062);
    }

    @Test
    void tradingDaysAreStatedAsDays() {
        JsonNode each = effects(Run.AIRLINE + " --regressors td");
        agrees(each, "trading days cannot be told from chance", 0.7909, -0.1789, 1.7701);
        JsonNode one = effects(Run.AIRLINE + " --regressors td1");
        agrees(one, "0.89% lower for each weekday", -0.8876, -1.3486, -0.4246);
    }

    @Test
    void slopesAddUpAndFixedSeasonsHaveTheirCoefficients() {
        JsonNode effects = effects("@air-passengers --transform log --order 1,1,0 --seasonal 0,0,0 --drift"
                + " --regressors seasonal,slope[1957-01]");
        agrees(effects, "rose by 14% a year until December 1956", 13.600, 5.893, 21.869);
        agrees(effects, "since January 1957 cannot be told from zero", 9.059, -1.215, 20.401);
        agrees(effects, "highest in July", 24.045, 21.805, 26.327);
    }

    @Test
    void termsThatMeetOnOneDayAreAddedUp() {
        JsonNode effects = effects(CHRISTMAS);
        agrees(effects, "Christmas Day", -36.270, -72.837, 0.297);
        agrees(effects, "New Year's Day", -10.462, -42.396, 21.473);
        agrees(effects, "lowest on Sundays", -89.425, -93.497, -85.353);
    }

    @Test
    void complexRootsGiveTheLengthOfACycle() {
        JsonNode effects = effects("@sunspots --order 2,0,0 --transform none");
        agrees(effects, "cycles of about 10.8 years", 10.813, 9.824, 12.024);
        agrees(effects, "an average of 46", 46.483, 40.081, 52.884);
    }

    @Test
    void daysGoByTheNamesThatPeopleUse() {
        JsonNode effects = effects(
                ORDERS + "holidays[US],holidays[US:thanksgiving],holidays[US:labour-day:-2],"
                        + "holidays[easter:-7..-1],holidays[diwali],event[11-fri4],event[fair:2023-05-02..2023-05-04],month-end[1]");
        assertThat(String.join(" ", texts(effects)))
                .contains("public holiday in the United States is usually", "Thanksgiving Day is")
                .containsIgnoringCase("the 2nd day before Labor Day")
                .containsIgnoringCase("each of the 7 days before Easter Sunday")
                .containsIgnoringCase("each day of Diwali")
                .containsIgnoringCase("the fourth Friday of November")
                .containsIgnoringCase("each day of the event “fair”")
                .containsIgnoringCase("the last day of the month");
    }

    @Test
    void theShortReportHasADozenLinesOfEffectsAndEveryTopic() {
        String outliers = "AO1970-01,AO1971-12,AO1972-06,AO1973-03,AO1976-02,AO1977-05,AO1981-12,AO1982-01,LS1974-05";
        String text = Run.of("check " + DEATHS + ",td," + outliers + " --transform log" + Run.QUICK)
                .out();
        String section = text.substring(text.indexOf("What the model says")).split("\n\n", -1)[0];
        assertThat(section.lines().count() - 1).isBetween(10L, 12L);
        assertThat(section).contains("February 1983", "December", "than expected", "--all");
        assertThat(text).containsPattern("outliers \\(all\\) +10 terms\n").containsPattern("td +6 terms, p");
    }

    @Test
    void aColumnThatIsGivenByItsNumberDoesNotReadAsAnAmount() {
        String model = "@simulated-sales --column sales --order 0,0,0 --regressors ";

        assertThat(String.join(" ", texts(effects(model + "3,transfer[4]"))))
                .contains(" in column 3 ", " in column 4 ");
        assertThat(String.join(" ", texts(effects(model + "log[3],lag[4:1]")))).contains("column 3", "column 4");
    }

    @Test
    void theShortTableSumsUpWhatTheFullOneLists() {
        String check = "check " + CHRISTMAS + Run.QUICK;
        assertThat(Run.of(check).out())
                .containsPattern("holidays \\(all\\) +2 terms, p = 0.12")
                .doesNotContain(".cos1");
        assertThat(Run.of(check + " --all").out())
                .contains("fourier[week:2].cos1")
                .doesNotContain("(all)");
    }
}
