package org.tiltmap.layers.format.text;

/** Judges decoded text, so that the code page in which it reads best can be chosen. */
interface Language {
    /** The fit of a sign that nobody would write. */
    double NONSENSE = -14;

    /** The logarithm of the rough likelihood of a character outside ASCII between these two. */
    double fit(char before, char letter, char after);

    default double fit(String text) {
        String padded = " " + text + " ";
        double sum = 0;
        for (int at = 1; at <= text.length(); at++) {
            if (padded.charAt(at) == '\ufffd') {
                sum += 2 * NONSENSE;
            } else if (padded.charAt(at) > 127) {
                sum += fit(padded.charAt(at - 1), padded.charAt(at), padded.charAt(at + 1));
            }
        }
        return sum;
    }

    static boolean isAsciiLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }
}
