package org.tiltmap.layers.format.text;

/** Scores decoded text, so that the likeliest code page can be chosen. */
interface Language {
    /** The score of a character that does not occur in real text. */
    double IMPLAUSIBLE = -14;

    /** The logarithm of the rough likelihood of a character outside ASCII between these two. */
    double logLikelihood(char before, char letter, char after);

    default double logLikelihood(String text) {
        String padded = " " + text + " ";
        double sum = 0;
        for (int at = 1; at <= text.length(); at++) {
            if (padded.charAt(at) == '\ufffd') {
                sum += 2 * IMPLAUSIBLE;
            } else if (padded.charAt(at) > 127) {
                sum += logLikelihood(padded.charAt(at - 1), padded.charAt(at), padded.charAt(at + 1));
            }
        }
        return sum;
    }

    static boolean isAsciiLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }
}
