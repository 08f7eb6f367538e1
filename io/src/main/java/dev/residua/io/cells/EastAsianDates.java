package dev.residua.io.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites Chinese, Japanese and Korean dates in the words and digits that {@link DateText} reads. */
final class EastAsianDates {
    /** What a lone year becomes, after its number. */
    static final String YEAR = "年";

    private static final char FIRST_EAST_ASIAN = '　';
    private static final String ERA_LETTERS = "MTSHR";
    private static final List<String> ERA_NAMES = List.of("明治", "大正", "昭和", "平成", "令和");
    /** The year before the first of Meiji, Taisho, Showa, Heisei and Reiwa. */
    private static final int[] ERA_ORIGINS = {1867, 1911, 1925, 1988, 2018};
    /** The year before the first of Taiwan's Minguo era. */
    private static final int MINGUO_ORIGIN = 1911;

    private static final String DIGITS = "〇一二三四五六七八九";

    private EastAsianDates() {}

    /** Returns the cell itself if nothing in it is East Asian. */
    static String inWestern(String cell) {
        if (!mayBeEastAsian(cell)) {
            return cell;
        }
        // The compatibility form turns full-width digits and the one-character eras into plain ones.
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace("元年", "1年")
                .replace("四半期", "季");
        text = Patterns.WEEKDAY.matcher(text).replaceFirst(" ").strip();
        text = Patterns.NUMERALS.matcher(text).replaceAll(EastAsianDates::digits);
        text = Patterns.ERA.matcher(text).replaceFirst(EastAsianDates::westernYear);
        text = Patterns.MINGUO.matcher(text).replaceFirst(year -> Integer.toString(MINGUO_ORIGIN + number(year)));
        text = Patterns.MONTHS_OF_QUARTER.matcher(text).replaceFirst(months -> " Q" + (number(months) + 2) / 3);
        text = Patterns.QUARTER.matcher(text).replaceFirst(" Q$1");
        text = Patterns.WEEK.matcher(text).replaceFirst(" W$1");
        text = Patterns.HALF.matcher(text).replaceFirst(half -> half.group(1) == null ? " H2" : " H1");
        text = Patterns.CLOCK.matcher(text).replaceFirst(EastAsianDates::clock);
        return text.replace("年度", YEAR)
                .replace("月份", "月")
                .replace("년", YEAR)
                .replace("号", "日")
                .replace("  ", " ");
    }

    private static boolean mayBeEastAsian(String cell) {
        if (cell.length() < 5) {
            return !cell.isEmpty() && cell.charAt(cell.length() - 1) >= FIRST_EAST_ASIAN;
        }
        boolean hasEraLetter = ERA_LETTERS.indexOf(cell.charAt(0)) >= 0 && Cells.isDigit(cell.charAt(1));
        boolean hasMinguoYear = cell.charAt(0) == '1' && cell.charAt(3) == '/';
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= FIRST_EAST_ASIAN) {
                return true;
            }
        }
        return hasEraLetter || hasMinguoYear;
    }

    /** Years are spelt digit by digit, and smaller numbers with the sign for ten. */
    private static String digits(MatchResult numerals) {
        String text = numerals.group().replace('零', '〇').replace('○', '〇');
        int ten = text.indexOf('十');
        if (ten >= 0) {
            text = (ten == 0 ? "一" : text.substring(0, ten)) + (text.endsWith("十") ? "〇" : text.substring(ten + 1));
        }
        StringBuilder digits = new StringBuilder();
        text.chars().forEach(numeral -> digits.append(DIGITS.indexOf(numeral)));
        return digits.toString();
    }

    /** The last group that matched, as a number. */
    private static int number(MatchResult match) {
        int group = match.groupCount();
        while (match.group(group) == null) {
            group--;
        }
        return Integer.parseInt(match.group(group));
    }

    private static String westernYear(MatchResult match) {
        String name = match.group(1);
        int era = Math.max(ERA_NAMES.indexOf(name), ERA_LETTERS.indexOf(name));
        return Integer.toString(ERA_ORIGINS[era] + number(match));
    }

    private static String clock(MatchResult time) {
        String half = time.group(1) == null ? "" : "下午 午後 오후".contains(time.group(1)) ? " PM" : " AM";
        return Matcher.quoteReplacement(
                " " + time.group(2) + ":" + twoDigits(time.group(3)) + ":" + twoDigits(time.group(4)) + half);
    }

    private static String twoDigits(String number) {
        return number == null ? "00" : number.length() == 1 ? "0" + number : number;
    }

    /** Compiled on first use, which most files never come to. */
    private static final class Patterns {
        static final Pattern WEEKDAY =
                Pattern.compile(" ?(?:\\([月火水木金土日월화수목금토일](?:曜日?|요일)?\\)|\\(?(?:星期|[周週])[一二三四五六日天]\\)?"
                        + "|[月火水木金土日]曜日?|[월화수목금토일]요일) ?");
        static final Pattern NUMERALS = Pattern.compile("[〇零○一二三四五六七八九十]+");
        /** A lone letter needs a whole date or the sign for the year, since H1-20 is a half-year and S1.2 a code. */
        static final Pattern ERA = Pattern.compile("^(" + String.join("|", ERA_NAMES)
                + "|[MTSHR](?=\\d\\d?(?:年|([./-])\\d\\d?\\2\\d\\d?(?!\\d)))) ?(0?[1-9]|[1-6]\\d)(?!\\d)");

        static final Pattern MINGUO =
                Pattern.compile("^(?:(?:中華)?民[國国] ?(\\d{1,3})(?!\\d)|(1[0-4]\\d)(?=年 ?[\\d第]|/\\d))");
        static final Pattern MONTHS_OF_QUARTER =
                Pattern.compile(" ?(?<!\\d)(?:0?(1)[-~〜]0?3|0?(4)[-~〜]0?6|0?(7)[-~〜]0?9|(10)[-~〜]12)月期?$");
        static final Pattern QUARTER = Pattern.compile(" ?[第제]?([1-4])(?:季度?|(?:/4)? ?분기)$");
        static final Pattern WEEK = Pattern.compile(" ?[第제]?(\\d\\d?)(?:[周週]|주차?)$");
        static final Pattern HALF = Pattern.compile(" ?(?:([上상])|[下하])(?:半年|半期|期|반기)$");
        static final Pattern CLOCK = Pattern.compile(" ?(上午|下午|午前|午後|오전|오후)? ?(?<![\\d:])(\\d\\d?)[:時时点點시]"
                + " ?(?:(\\d\\d?)[分분]?)?(?:[: ]?(\\d\\d?)[秒초]?)?$");

        private Patterns() {}
    }
}
