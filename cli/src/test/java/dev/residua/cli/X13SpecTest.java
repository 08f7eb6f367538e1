package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import dev.residua.io.X13Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every AICC here is that of X-13ARIMA-SEATS 1.1 for the same model. */
class X13SpecTest {
    private static final Path SPECS = Path.of("src/test/resources/dev/residua/cli/x13");
    private static final String AIRLINE = "transform{function=log} arima{model=(0 1 1)(0 1 1)} ";
    private static final String JSON = Run.QUICK + " --format json";
    private static final Diagnostics DIAGNOSTICS = Diagnostics.discover();

    @TempDir
    Path folder;

    /** Writes a spec whose second line is the rest, with its data in a file beside it. */
    private Path spec(String example, String rest) throws IOException {
        Files.writeString(
                folder.resolve("data.dat"),
                Files.readAllLines(Run.example(example)).stream()
                        .skip(1)
                        .map(line -> line.replaceAll("[-,]", " "))
                        .collect(Collectors.joining("\r\n")));
        return Files.writeString(
                folder.resolve("mine.spc"), "series{file='data.dat' format=datevalue} # a { comment\n" + rest);
    }

    private static double aicc(Path spec, String options) {
        return Run.of("check " + spec + JSON + options).json().at("/model/aicc").asDouble();
    }

    @Test
    void aFolderIsABatchThatAgreesWithX13() {
        List<JsonNode> reports = Run.of("check " + SPECS + JSON).jsonLines();
        assertThat(reports)
                .extracting(report -> report.at("/series/name").asText())
                .containsExactly("calendar", "fixed", "span", "subset");
        assertThat(reports.stream()
                        .mapToDouble(report -> report.at("/model/aicc").asDouble())
                        .toArray())
                .containsExactly(new double[] {953.5421, 2251.3043, 1338.3198, 849.0706}, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            air-passengers   | 987.3845  | transform{function=auto} arima{model=(0,1,1)(0,1,1)12 ma=(0.3, )}
            air-passengers   | 987.3845  | transform{power=0} automdl{} seats{}
            air-passengers   | 987.3845  | transform{power=0} automdl{maxorder=(3 1) diff=(1 1)}
            air-passengers   | 959.1555  | AIRLINE regression{variables=(TD1NOLPYEAR, Easter[2], AO1951.may, ls1970.1)}
            air-passengers   | 975.9098  | AIRLINE regression{variables=(tdnolpyear lpyear easter[8])}
            air-passengers   | 975.9098  | AIRLINE regression{variables=(tdnolpyear lom easter[8])}
            air-passengers   | 959.1555  | AIRLINE regression{variables=(td1nolpyear easter[2] tl1951.5-1951.5)}
            air-passengers   | 959.1555  | AIRLINE regression{variables=(td1nolpyear easter[2] aos1951.5-1951.5) aictest=easter}
            air-passengers   | 983.3643  | AIRLINE regression{variables=easter[0]}
            air-passengers   | 985.7733  | AIRLINE regression{variables=(easter [8])}
            air-passengers   | 984.3804  | AIRLINE regression{variables=(td // 1955.1 /)}
            air-passengers   | 984.35    | AIRLINE regression{variables=so1955.3 b=-0.04f}
            air-passengers   | 969.0573  | AIRLINE regression{aictest=(easter td) aicdiff=(,,10,)}
            air-passengers   | 987.3845  | transform{function=log} arima{model=(0 1 1)12(0 1 1)}
            air-passengers   | 983.8832  | transform{function=log adjust=none} regression{variables=td} arima{model=(0 1 1)(0 1 1)}
            air-passengers   | 1353.5239 | transform{function=log} regression{variables=td} arima{model=(0 1 1)}
            air-passengers   | 1319.0108 | transform{function=log} regression{variables=td} arima{model=(0 1 1)} x11{type=trend}
            air-passengers   | 1295.6755 | transform{function=log} regression{variables=(const sincos[1]) b=(0 -0.14f 0)} arima{model=(0 1 1)}
            air-passengers   | 1384.2096 | transform{function=sqrt} regression{variables=const b=30f} arima{model=(1 0 0)}
            uk-driver-deaths | 2265.3458 | AIRLINE outlier{types=all critical=3.5}
            uk-driver-deaths | 2265.3458 | AIRLINE regression{variables=qi1983.1-1983.2}
            """)
    void agreesWithX13(String example, double expected, String rest) throws IOException {
        assertThat(aicc(spec(example, rest.replace("AIRLINE", AIRLINE)), "")).isCloseTo(expected, within(0.002));
    }

    @Test
    void agreesWithX13OnTheReferenceSpecs() throws IOException {
        String shared = System.getProperty("residua.shared", "");
        assumeFalse(shared.isEmpty(), "needs -Dresidua.shared");
        Path specs = Path.of(shared, "reference", "x13-specs");
        JsonNode all =
                new ObjectMapper().readTree(specs.resolve("expected.json").toFile());
        assertThat(all).isNotEmpty();
        for (Map.Entry<String, JsonNode> each : all.properties()) {
            FittedModel model = X13Spec.read(specs.resolve(each.getKey())).fit(DIAGNOSTICS, note -> {});
            assertThat(model.effectiveObservations())
                    .as(each.getKey())
                    .isEqualTo(each.getValue().get("effectiveObservations").asInt());
            assertThat(model.criteria().aicc())
                    .as(each.getKey())
                    .isCloseTo(each.getValue().get("aicc").asDouble(), within(0.002));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rp1950.5-1952.2, 0",
        "qd1950.5-1952.2, 0",
        "tl1951.1-1952.2, 0",
        "qi1958.5-1959.6, 0",
        "rp1951.1-1958.12, 0",
        "tl1958.12-1959.6, 0",
        "rp1951.1-1952.2, 1",
        "qd1958.5-1958.12, 1",
        "tl1958.5-1959.6, 1"
    })
    void dropsTheStretchesThatX13Drops(String variable, int kept) throws IOException {
        Path spec = spec("air-passengers", AIRLINE + "regression{variables=" + variable + "}");
        Files.writeString(spec, Files.readString(spec).replace("datevalue", "datevalue modelspan=(1951.1,1958.12)"));
        X13Spec read = X13Spec.read(spec);
        assertThat(read.fit(DIAGNOSTICS, note -> {}).spec().regressors()).hasSize(kept);
        assertThat(read.notes()).hasSize(1 - kept);
    }

    /** X-13 models 2√y − 1.75, and its level shift is 0 from its date on. So the forecasts are those of the constant. */
    @ParameterizedTest
    @CsvSource({"variables=const b=30f, 30", "variables=(ls1955.1 const) b=(0.1 30f), 30", "variables=ao1955.1, 0"})
    void aFixedLevelIsOnTheScaleOfX13(String regression, double level) throws IOException {
        Path spec =
                spec("air-passengers", "transform{function=sqrt} regression{" + regression + "} arima{model=(0 0 0)}");
        String row = Run.of("forecast " + spec + " --no-check --horizon 1 --format csv")
                .out()
                .lines()
                .toList()
                .get(1);
        assertThat(Double.parseDouble(row.split(",", -1)[2])).isCloseTo(Math.pow((level + 1.75) / 2, 2), within(1e-3));
    }

    /** Release 1.1 had the other sign for so, and another phase for sincos. */
    @Test
    void aModelThatRelease11SavedFromASpecKeepsItsLikelihood() throws IOException {
        Path spec = spec("air-passengers", "regression{variables=(sincos[1] so1955.3)} arima{model=(0 1 1)}");
        double fitted = aicc(spec, "");
        assertThat(aicc(spec, " --load " + SPECS.resolveSibling("spec-1.1.model.json")))
                .isCloseTo(fitted, within(1e-3));
    }

    /** The defaults of R's package seasonal, for which X-13 prints these terms and an AICC of 947.3. */
    @Test
    void decidesWhatIsLeftOpenAsX13Does() throws IOException {
        Path spec =
                spec("air-passengers", "transform{function=auto} regression{aictest=(td easter)} automdl{} outlier{}");
        Run run = Run.of("check " + spec + JSON);
        assertThat(run.coefficientNames()).containsSubsequence("ma1", "sma1", "td1", "easter[1]", "AO1951-05");
        assertThat(run.json().at("/model/aicc").asDouble()).isCloseTo(947.3, within(0.05));
    }

    @Test
    void automdlKeepsWithinItsLimits() throws IOException {
        JsonNode model = Run.of("check " + spec("air-passengers", "automdl{maxorder=(1,0) diff=(2 0)}") + JSON)
                .json()
                .get("model");
        assertThat(model.get("order").toString()).matches("\\[[01],2,[01]]");
        assertThat(model.get("seasonal")).hasToString("[0,0,0]");
    }

    @Test
    void takesUserVariablesAndOptionsOnTop() throws IOException {
        String data = "0 ".repeat(12 + 169) + "1 ".repeat(23);
        Path user = spec("uk-driver-deaths", AIRLINE + "regression{user=law start=1968.1 data=(" + data + ")}");
        assertThat(aicc(user, "")).isCloseTo(2265.3458, within(0.002));
        assertThat(aicc(user, " --regressors none,LS1983-02")).isCloseTo(2265.3458, within(0.002));
    }

    /** The manual's definitions, worked out for 1949: Labor Day was 5 September, Thanksgiving 24 November, Easter 17 April. */
    @Test
    void computesTheVariablesThatResiduaLacks() throws IOException {
        TimeSeries series = X13Spec.read(
                        spec(
                                "air-passengers",
                                AIRLINE
                                        + "regression{variables=(labor[10] thank[1] tdstock[31] sceaster[20] so1950.3 td1nolpyear//1949.2/)}"))
                .series();
        // In 1950 the holidays fell on 4 September and 23 November.
        assertThat(change(series, "labor[10]", 7)).isCloseTo(0.7 - 0.6, within(1e-12));
        assertThat(change(series, "thank[1]", 10)).isCloseTo(9 / 33.0 - 8 / 32.0, within(1e-12));
        assertThat(series.covariate("tdstock[31].mon").orElseThrow()).startsWith(1, 1, 0, 0, 0, 0, -1);
        assertThat(series.covariate("sceaster[20]").orElseThrow()).startsWith(0, 0, 0.15, -0.15, 0);
        assertThat(series.covariate("SO1950.mar").orElseThrow())
                .startsWith(1 / 11.0, 1 / 11.0, -1)
                .endsWith(0);
        assertThat(series.covariate("td1.from.1949.feb").orElseThrow()).startsWith(0, 0, 3);
    }

    private static double change(TimeSeries series, String name, int month) {
        double[] column = series.covariate(name).orElseThrow();
        return column[month + 12] - column[month];
    }

    @Test
    void forecastsFromTheEndOfTheSpanAsTheSpecAsks() throws IOException {
        assertThat(Run.of("forecast " + SPECS.resolve("subset.spc") + " --no-check --format csv")
                        .out())
                .contains("\n1987-Q1,1,");
        Path spec =
                spec("air-passengers", AIRLINE + "forecast{maxlead=3 probability=0.9} check{maxlag=36} x11{mode=mult}");
        Run run = Run.of("forecast " + spec + " --no-check --format csv");
        assertThat(run.out()).startsWith("time,step,forecast,lower90,upper90").hasLineCount(4);
        assertThat(run.err()).contains("passed over x11");
        assertThat(Run.of("check " + spec + JSON).check("ljung-box").get("df").asInt())
                .isEqualTo(34);
        assertThat(Run.of("check " + spec + JSON + " --lags 12")
                        .check("ljung-box")
                        .get("df")
                        .asInt())
                .isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transform{function=logistic}           | line 2: transform{function = logistic} would change the model
            automdl{balanced=yes}                  | line 2: automdl{balanced = yes} would change
            regression{variables=(td moon)}        | regression{variables = moon}
            regression{variables=ao1951.13}        | '1951.13', which is not a date
            regression{variables=td1coef b=(1f)}   | has 1 values, but the variables have 2
            regression{user=x data=(1 2)}          | must cover 1949.jan to 1960.dec
            arima{model=(0 1 1)(0 1 1)(1 0 0)3}    | would change the model
            arima{model=(1 1 0)} estimate{exact=ma} | estimate{exact = ma}
            arima{model=(0 1 1) ma=(1f 2f)}        | has 2 values, but the model has 1
            outlier{critical=(3 4)}                | outlier{critical = (3 4)}
            x11regression{variables=td}            | line 2: x11regression would change the model
            x11{x11easter=yes}                     | x11{x11easter = yes} would change
            estimate{maxiter=0}                    | estimate{maxiter = 0} would change
            pickmdl{}                              | line 2: pickmdl would change the model
            arima{model=(0 1 1)                    | line 2: arima has no closing }
            series{}                               | line 2: series is given twice
            """)
    void namesWhatItCannotTake(String rest, String cause) throws IOException {
        Run.of("check " + spec("air-passengers", rest)).assertRefused(cause);
    }

    @Test
    void aMetafileGoesOnAfterABadSpec() throws IOException {
        spec("air-passengers", AIRLINE);
        Run run = Run.of("check " + Files.writeString(folder.resolve("all.mta"), "gone\nmine output\n") + JSON);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.jsonLines()).extracting(line -> line.has("error")).containsExactly(true, false);
    }

    @Test
    void improveWritesASpecButNeverOverAnInput() throws IOException {
        Path spec = spec("air-passengers", AIRLINE + "x11{seasonalma=s3x9}");
        Path better = Files.createDirectory(folder.resolve("new")).resolve("better.spc");
        String improve = "improve " + spec + " --checks omitted-calendar --replicates 0 --format json ";
        JsonNode model = Run.of(improve + "--write-spec " + better).json().get("model");
        assertThat(better).content().contains("td1nolpyear", "seasonalma = s3x9", "../data.dat");
        assertThat(aicc(better, "")).isCloseTo(model.get("aicc").asDouble(), within(1e-4));
        for (String output : List.of(
                "--write-spec " + spec, "--write-spec " + folder, "--format csv -o " + folder.resolve("data.dat"))) {
            assertThat(Run.of(improve + output).err()).contains("would overwrite the input");
        }
        Run.of("check " + spec + " --period 4").assertRefused("--period does not go with an X-13 spec");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(3 1 1)(0 1 1) sqrt ar2=0 ma1=-0.3 td leap-year LS1955-03 LS1955-03=0.2 RP20..30",
                "(1 1 0) log drift seasonal TC1953-05[0.5] SLS1956-02 easter[3]",
                "(1 0 0) no-mean drift LS40",
                "(1 0 0) sqrt mean=16 LS40",
                "(1 0 0) lambda=0.3 no-mean",
                "(0 1 1) log td leap-year leap-year=0.03509131981127019",
                "(0 1 1)(0 1 1) RP1948-05..1950-02 TC1948-11 easter[1] easter[8] easter[15] easter[25]"
            })
    void aWrittenSpecIsTheSameModel(String notation) throws IOException {
        TimeSeries series = SeriesReader.withDefaults().read(Run.example("air-passengers"));
        FittedModel model = DIAGNOSTICS.estimator().fit(series, ModelSpec.parse(notation));
        String text = X13Spec.format(model, note -> {});
        assertThat(text.lines()).allMatch(line -> line.length() <= 132);
        assertThat(aicc(Files.writeString(folder.resolve("written.spc"), text), ""))
                .isCloseTo(model.criteria().aicc(), within(1e-3));
    }
}
