package dev.residua.io.formats;

import com.google.common.primitives.Bytes;
import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Guesses a legacy encoding from the few words that a table has. ICU's detector is made for prose, so it only parts the
 * encodings under which the words are equally well {@linkplain Spelling spelled}.
 */
final class EncodingGuess {
    /** ICU weighs characters of two bytes only where it has seen more than ten. */
    private static final int DETECTOR_BYTES = 200;
    /** What ICU's whole confidence is worth, as a share of well-spelled characters. */
    private static final double DETECTOR_WEIGHT = 0.1;
    /** In characters. A few words often suit several encodings, and Windows-1252 is the likeliest of those. */
    private static final double WESTERN_LEAD = 0.5;
    /** Chinese, Japanese and Korean for date and time, and for the year or month after a number. */
    private static final Pattern TIME_WORD = Pattern.compile("\\d[年月년월]|年月|日期|日付|时间|時間|날짜|일자");

    /**
     * @param usualName what users call it, which {@code charset} extends
     * @param detected what ICU calls it
     * @param lead the head start of an encoding that is commoner than those it is confused with
     */
    private record Candidate(String usualName, String charset, String detected, Spelling spelling, double lead) {
        Candidate(String usualName, String charset, String detected, String languages, double lead) {
            this(usualName, charset, detected, new Spelling(languages), lead);
        }
    }

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("Windows-1252", "windows-1252", "ISO-8859-1", "de fr es pt it nl sv da fi is ca et", 0.02),
            new Candidate("GBK", "GB18030", "GB18030", "zh", 0),
            new Candidate("Shift-JIS", "windows-31j", "Shift_JIS", "ja", 0),
            new Candidate("Big5", "x-windows-950", "Big5", "zh_Hant", 0),
            new Candidate("EUC-KR", "x-windows-949", "EUC-KR", "ko", 0),
            new Candidate("Windows-1251", "windows-1251", "windows-1251", "ru uk bg sr", 0),
            new Candidate("Windows-1250", "windows-1250", "ISO-8859-2", "pl cs sk hu hr ro", 0),
            new Candidate("ISO-8859-2", "ISO-8859-2", "ISO-8859-2", "pl cs sk hu hr ro", 0),
            new Candidate("Windows-1254", "windows-1254", "ISO-8859-9", "tr", 0),
            new Candidate("EUC-JP", "EUC-JP", "EUC-JP", "ja", -0.05),
            new Candidate("KOI8-R", "KOI8-R", "KOI8-R", "ru", -0.01),
            new Candidate("Windows-1253", "windows-1253", "ISO-8859-7", "el", -0.08));

    private EncodingGuess() {}

    /** Each of the cells has some bytes that are not ASCII. */
    static Charset from(List<byte[]> cells) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] cell : cells) {
            joined.writeBytes(cell);
            joined.write(' ');
        }
        byte[] words = joined.toByteArray();
        while (joined.size() < DETECTOR_BYTES) {
            joined.writeBytes(words);
        }
        CharsetMatch[] matches =
                new CharsetDetector().setText(joined.toByteArray()).detectAll();
        long beyondAscii = Bytes.asList(words).stream().filter(b -> b < 0).count();
        Charset best = TextDecoder.WESTERN;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : CANDIDATES) {
            // A runtime that was cut down to size may lack the East Asian encodings.
            if (Charset.isSupported(candidate.charset)) {
                Charset charset = Charset.forName(candidate.charset);
                String text = new String(words, charset);
                double score = candidate.spelling.share(text)
                        + DETECTOR_WEIGHT * confidence(matches, candidate)
                        + (TIME_WORD.matcher(text).find() ? DETECTOR_WEIGHT : 0)
                        + candidate.lead
                        + (charset.equals(TextDecoder.WESTERN) ? WESTERN_LEAD / beyondAscii : 0);
                best = score > bestScore ? charset : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        return best;
    }

    /** ICU names a Windows code page after its ISO twin, unless the text has bytes that only the former uses. */
    private static double confidence(CharsetMatch[] matches, Candidate candidate) {
        return Stream.of(matches)
                        .filter(match -> match.getName().equals(candidate.detected)
                                || match.getName().equals(candidate.charset))
                        .mapToInt(CharsetMatch::getConfidence)
                        .max()
                        .orElse(0)
                / 100.0;
    }

    static String usualName(Charset guessed) {
        return CANDIDATES.stream()
                .filter(candidate -> candidate.charset.equals(guessed.name()))
                .map(Candidate::usualName)
                .findFirst()
                .orElse(guessed.name());
    }
}
