package dev.residua.io;

import static dev.residua.io.ReaderFuzzer.NEXT_PART;
import static dev.residua.io.Reading.lines;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** The inputs that {@link ReaderFuzzer} starts from. */
public final class FuzzSeeds {
    private static final String SHORT_TABLE = "date,x\n" + lines(4, i -> Samples.month(i) + "," + i * i);

    private FuzzSeeds() {}

    /** Writes the seeds of a reader, the first argument, into a folder, the second. */
    public static void main(String[] arguments) throws IOException {
        List<byte[]> seeds = of(arguments[0]);
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
        }
    }

    /** Each ends in a line feed, which picks the default options. */
    static List<byte[]> of(String reader) throws IOException {
        Stream<byte[]> files = reader.equals("archive")
                ? Stream.of(gzip(SHORT_TABLE), Samples.zip("a.csv", SHORT_TABLE, "metadata.csv", "x"))
                : texts(reader).map(text -> text.getBytes(StandardCharsets.UTF_8));
        if (reader.equals("text")) {
            files = Stream.concat(
                    files, Stream.of(SHORT_TABLE.replace("x", "销售额").getBytes(Charset.forName("GBK"))));
        }
        return files.map(file -> {
                    byte[] input = Arrays.copyOf(file, file.length + 1);
                    input[file.length] = '\n';
                    return input;
                })
                .toList();
    }

    private static Stream<String> texts(String reader) {
        return switch (reader) {
            case "text" ->
                Stream.of(delimited(), ShapesTest.monthlyLayouts(), LayoutTest.undatedForms())
                        .flatMap(texts -> texts);
            case "declared" ->
                Stream.of(
                        "@attribute n string\n@attribute s date\n@frequency 10_minutes\n@data\nT1:2020-03-01 00-30-00:1,?,4\n",
                        "Prices\n4 1990 2 4\n1 5\n3 -99999\n$INPUT $\n");
            case "json" -> FormatsTest.json().map(text -> text.replace('\'', '"'));
            case "workbook" -> workbooks();
            case "model" -> models().map(text -> text.replace('\'', '"'));
            case "spec" -> specs();
            default -> throw new IllegalArgumentException("there is no reader called " + reader);
        };
    }

    private static Stream<String> delimited() {
        return Stream.of(
                SHORT_TABLE,
                "date,x,r\n" + lines(9, i -> Samples.day(i / 2 * 3) + "," + i * i + " e," + "abc".charAt(i % 3)),
                "year,month,day,hour,x\n" + lines(6, i -> "2020,1,2," + i + ",<" + i * i),
                "stamp,x\n" + lines(7, i -> "20200102" + (10 + i) + "," + (i == 2 ? -999 : i * i)));
    }

    private static Stream<String> workbooks() {
        String dated = "<row r='1'><c t='s'><v>0</v></c></row>"
                + lines(4, i -> "<row><c s='1'><v>" + (61 + i) + "</v></c><c><f>1</f><v>" + i * i + "</v></c></row>");
        String typed = "<row><c t='d'><v>2020-01-01</v></c><c r='B1' t='inlineStr'><is><t>1</t></is></c></row>"
                + "<row><c t='str'><v>2020-01-02</v></c><c t='e'><v>#N/A</v></c></row>"
                + "<row r='3'><c t='d'><v>2020-01-03</v></c><c s='1'><v>0.5</v></c></row>";
        return Stream.of(
                String.join(NEXT_PART, dated, "d/m/y", "", "<si><t>date</t></si>"),
                String.join(NEXT_PART, dated, "[$-409]h:mm", "date1904='1'", "<si><r><t>t</t></r></si>"),
                String.join(NEXT_PART, typed + "<mergeCell ref='B1:B3'/>", "0%"));
    }

    private static Stream<String> models() {
        String head = "{'format':'residua-model','formatVersion':1,'sigma2':1.5,'converged':true,";
        return Stream.of(
                head + "'model':'(0 1 1) log x','coefficients':[{'name':'ma1','estimate':0.5,'standardError':0.2},"
                        + "{'name':'x','estimate':2}],'covariance':{'names':['ma1','x'],'rows':[[0.04,0],[0,1]]},"
                        + "'series':{'name':'a','period':4,'start':'2020-Q1','end':'2021-Q4','dates':"
                        + "{'frequency':'quarterly','step':1,'first':'2020-01-01T00:00'},"
                        + "'values':[9,12,19,13,null,16,15,19],'columns':{'x':[1,2,3,2,null,3,2,4,3]}}}",
                head + "'model':'(1 0 0) AO3 AO3=5','coefficients':[{'name':'ar1','estimate':0.5},"
                        + "{'name':'mean','estimate':10},{'name':'AO3','estimate':5}],"
                        + "'covariance':{'names':['ar1','mean'],'rows':[[0.01,null],[null,null]]},"
                        + "'series':{'name':'b','period':1,'start':'1','end':'8','values':[9,11,12,8,7,10,13,14]}}");
    }

    private static Stream<String> specs() {
        String values = lines(16, i -> "" + (10 + i * i % 7));
        String inFile = "series{file='data' period=4 start=1990.1 ";
        return Stream.of(
                "series{start=1990.jan data=(" + values + ") modelspan=(,1991.3)} transform{function=log}"
                        + " regression{variables=(td easter[8] ao1990.May rp1990.2-1990.4)} forecast{maxlead=3}",
                inFile + "} arima{model=([1 3] 1 1)(0 1 1)4 ma=(0.7f,0.8)} outlier{types=all}" + NEXT_PART + values,
                inFile + "format='datevalue' span=(1990.2,)} automdl{maxorder=(2 1)} transform{power=0.5}" + NEXT_PART
                        + lines(12, i -> (1990 + i / 4) + " " + (1 + i % 4) + " " + (5 + i * i)),
                inFile + "format='1l' name='SALES'}" + NEXT_PART
                        + lines(3, i -> "SALES 9" + i + "%18d".repeat(4).formatted(11, 14, 12 + i, 19)),
                inFile + "format='2r' name='SALES'}" + NEXT_PART
                        + lines(
                                3,
                                i -> "%12d".repeat(4).formatted(11, 14, 12 + i, 19) + " ".repeat(24) + "9" + i
                                        + "SALES "),
                inFile + "format='(4f3.0)'} regression{user=(u) file='data' format='(4f3.0)' aictest=(td)}" + NEXT_PART
                        + lines(4, i -> " 12 14 1" + i + " 11"));
    }

    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
