package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.residua.core.check.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonReportTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @Test
    void everyKindOfOutputMatchesTheSchemaAndHasNoUndocumentedField() throws IOException {
        Schema schema = closedSchema();
        double[] gappy = Samples.airPassengers().values();
        gappy[40] = Double.NaN;
        List<Report> reports = List.of(
                Report.of(Samples.airline(Samples.airPassengers().withValues(gappy)))
                        .withNotes(List.of("A note.")),
                Report.of(Samples.judged(StubCheck.saying(Samples.MARKUP))),
                Report.of(Samples.judged(StubCheck.withPValue("hint", Role.ADVISORY, 0.5))),
                Report.of(Samples.judged(StubCheck.throwing("broken"))),
                Report.of(Samples.improvement()),
                Report.of(Samples.summary("sales")));
        for (Report report : reports) {
            List<String> outputs = new ArrayList<>(
                    List.of(report.toJson(), report.withAllChecks(true).toJson()));
            outputs.addAll(Samples.batch(Format.JSON, report).lines().toList());
            for (String json : outputs) {
                assertThat(schema.validate(MAPPER.readTree(json))).isEmpty();
            }
        }
    }

    @Test
    void theSchemaRefusesADiagnosisWithoutItsVerdict() throws IOException {
        ObjectNode json = (ObjectNode) parse(Report.of(Samples.judged(StubCheck.saying("x"))));
        json.remove("verdict");

        assertThat(closedSchema().validate(json)).isNotEmpty();
    }

    @Test
    void theModelHasTheFieldsOfTheContract() throws IOException {
        JsonNode json = parse(Report.of(Samples.airline(Samples.airPassengers())));

        assertThat(json.at("/series/n").intValue()).isEqualTo(144);
        assertThat(json.at("/model/order")).hasToString("[0,1,1]");
        assertThat(json.at("/model/transform").textValue()).isEqualTo("log");
        // R: arima(diff(diff(log(AirPassengers)), 12), c(0,0,1), c(0,0,1), include.mean = FALSE)
        assertThat(json.at("/model/coefficients/0/estimate").doubleValue()).isCloseTo(-0.4018, within(1e-4));
        assertThat(json.at("/model/logLikelihood").doubleValue()).isCloseTo(244.696, within(1e-3));
    }

    @Test
    void wholeNumbersAreIntegersAndEmptyListsArePresent() throws IOException {
        JsonNode json = parse(Report.of(Samples.judged(StubCheck.withPValue("test", Role.DEPENDENCE, 0.5))));

        assertThat(json.at("/checks/0/df")).hasToString("22");
        assertThat(json.get("outliers")).hasToString("[]");
        assertThat(json.get("advice")).hasToString("[]");
        assertThat(json.has("model")).isFalse();
    }

    @Test
    void positionsCountFromOneAndAbsentValuesAreLeftOut() throws IOException {
        JsonNode json = parse(Report.of(Samples.judged(Samples.MARKUP, 1, StubCheck.saying("σ")))
                .withAllChecks(true));

        assertThat(json.at("/series/name").textValue()).isEqualTo(Samples.MARKUP);
        assertThat(json.at("/outliers/0"))
                .hasToString("{\"type\":\"LS\",\"index\":5,\"time\":\"2020-05\",\"estimate\":2.5,\"tValue\":4.25}");
        assertThat(json.at("/checks/0/values")).hasToString("{\"finite\":1.5}");
        assertThat(json.at("/checks/0/tables/0/rows"))
                .hasToString("[{\"text\":\"σ\",\"pValue\":0.25},{\"text\":\"other\"}]");
        assertThat(json.at("/checks/0/charts/0/layers/1/y")).hasToString("[0.9,-0.1,null,0.2]");
        assertThat(json.at("/checks/0/charts/1/layers/0/x")).hasToString("[1,12]");
    }

    @Test
    void chartsAndInABatchTablesComeOnlyOnRequest() throws IOException {
        Report report = Report.of(Samples.judged(StubCheck.saying("x")));

        assertThat(report.toJson()).contains("\"tables\"").doesNotContain("\"charts\"");
        assertThat(Samples.batch(Format.JSON, report)).doesNotContain("\"tables\"", "\"charts\"");
        assertThat(Samples.batch(Format.JSON, report.withAllChecks(true))).contains("\"tables\"", "\"charts\"");
    }

    private static JsonNode parse(Report report) throws IOException {
        return MAPPER.readTree(report.toJson());
    }

    /** The published schema lets later releases add fields; this release must write none that it does not list. */
    private static Schema closedSchema() throws IOException {
        JsonNode schema = MAPPER.readTree(Report.class.getResourceAsStream("report.schema.json"));
        close(schema);
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema);
    }

    private static void close(JsonNode node) {
        node.forEach(JsonReportTest::close);
        if (node.has("properties") && node.path("type").asText().equals("object")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
    }
}
