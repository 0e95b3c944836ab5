package org.tiltmap.layers.format.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Text;

/** Numbers as people type them. */
public final class Numbers {
    private static final int MAX_LENGTH = 64;
    private static final int LONG_DIGITS = 18;
    private static final Pattern SPACED = Pattern.compile("[-+]?[1-9]\\d{0,2}([ '\u2019]\\d{3})+([.,]\\d+)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Set<String> MISSING = Set.of(
            "", "-", "--", "\u2013", "\u2014", "?", "na", "n/a", "#n/a", "n.a.", "nd", "n/d", "nan", "null", "none");

    private Numbers() {}

    /**
     * Reads a decimal point or comma, grouped thousands, typographic minus signs and the digits of any script.
     *
     * @return NaN for anything else, and for 1,096, which may be either of two numbers
     */
    public static double parse(String typed) {
        String plain = isPlain(typed) ? typed : isAmbiguous(ascii(typed), ',') ? null : plain(typed);
        double value = plain == null ? Double.NaN : Double.parseDouble(plain);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether the text is empty or a common code for a missing value, such as NA. */
    public static boolean isMissing(String typed) {
        return typed.length() < 8 && MISSING.contains(typed.strip().toLowerCase(Locale.ROOT));
    }

    /** Whether the text is a number as a program writes it: sign, digits, point, exponent. */
    public static boolean isPlain(String text) {
        int end = text.length();
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < end && text.charAt(at) == '.') {
            at = afterDigits(text, at + 1);
            digits = at - start - 1;
        }
        if (at < end && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int exponent = afterSign(text, at + 1);
            at = afterDigits(text, exponent);
            digits = at > exponent ? digits : 0;
        }
        return digits > 0 && at == end && end <= MAX_LENGTH;
    }

    /** Converts digits, minus signs and spaces to ASCII, and strips spaces at both ends. */
    public static String ascii(String typed) {
        StringBuilder text = new StringBuilder(typed.length());
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            if (c < 128) {
                text.append(c);
            } else if (Character.isDigit(c)) {
                text.append(Character.digit(c, 10));
            } else if (c == '\u2212' || (c >= '\u2010' && c <= '\u2014') || c == '\uff0d') {
                text.append('-');
            } else if (c == '\u066b' || c == '\uff0e') {
                text.append('.');
            } else if (Character.getType(c) != Character.FORMAT) {
                text.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return text.toString().strip();
    }

    /** The narrowest type that holds the text unchanged: 007, +213 and 12E3 are identifiers. */
    public static Column.Type typeOf(String text) {
        if (!isPlain(text) || text.charAt(0) == '+') {
            return Column.Type.TEXT;
        }
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        if (end - start > LONG_DIGITS || (end - start > 1 && text.charAt(start) == '0')) {
            return Column.Type.TEXT;
        }
        if (end == text.length()) {
            return Column.Type.INTEGER;
        }
        boolean code = text.charAt(end) != '.' && afterSign(text, end + 1) == end + 1;
        boolean overflows = afterDigits(text, end + 1) < text.length() && Double.isNaN(parse(text));
        return code || overflows ? Column.Type.TEXT : Column.Type.REAL;
    }

    /** The number in plain form, taking a lone comma or point as the decimal mark; null if it is none. */
    static @Nullable String plain(String typed) {
        if (typed.length() > MAX_LENGTH) {
            return null;
        }
        String text = ascii(typed);
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return null;
        }
        String pointed = text.replace(',', '.');
        if (isPlain(pointed)) {
            return pointed;
        } else if (SPACED.matcher(text).matches()) {
            return pointed.replaceAll("[ '\u2019]", "");
        } else if (COMMA_GROUPS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        return POINT_GROUPS.matcher(text).matches() ? text.replace(".", "").replace(',', '.') : null;
    }

    /** Whether the mark could stand between thousands as well as before decimals. */
    static boolean isAmbiguous(String text, char mark) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        return at > start
                && at - start <= 3
                && at + 4 == text.length()
                && text.charAt(start) != '0'
                && text.charAt(at) == mark
                && afterDigits(text, at + 1) == text.length();
    }

    /** As {@link Text#number}, several times faster for the rounded values that fill result tables. */
    static String format(double value) {
        long millionths = Math.round(Math.abs(value) * 1e6);
        if (!(Math.abs(value) < 1e9) || millionths / 1e6 != Math.abs(value)) {
            String text = Double.toString(value);
            return text.indexOf('E') < 0 ? text : Text.number(value);
        }
        StringBuilder text = new StringBuilder(value < 0 ? "-" : "").append(millionths / 1_000_000);
        int point = text.length();
        long fraction = millionths % 1_000_000;
        if (fraction != 0) {
            long padded = 1_000_000 + fraction;
            while (padded % 10 == 0) {
                padded /= 10;
            }
            text.append(padded).setCharAt(point, '.');
        }
        return text.toString();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
