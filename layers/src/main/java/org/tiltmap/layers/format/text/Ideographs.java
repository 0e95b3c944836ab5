package org.tiltmap.layers.format.text;

import java.nio.charset.Charset;

/**
 * How well text fits an East Asian language. Each national standard puts its everyday characters in one range of codes.
 *
 * @param minTrailByte the lowest second byte in that range
 * @param inPlaceNames the characters that names of places use most
 */
record Ideographs(String page, int firstCode, int lastCode, int minTrailByte, String inPlaceNames) implements Language {
    private static final double VERY_COMMON = -5;
    private static final double COMMON = -8.3;
    private static final double BESIDE_LATIN = -4;

    @Override
    public double logLikelihood(char before, char letter, char after) {
        byte[] bytes = String.valueOf(letter).getBytes(Charset.forName(page));
        if (bytes.length < 2) {
            // Japanese half-width syllables, which any other text would also give.
            return COMMON;
        }
        int code = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        boolean kana = letter >= 'ぁ' && letter <= 'ー' && inPlaceNames.indexOf('の') >= 0;
        boolean fullWidth = (letter >= '\u3000' && letter <= '】') || (letter >= '！' && letter <= '～');
        boolean everyday = code >= firstCode && code <= lastCode && (code & 0xff) >= minTrailByte;
        return (kana || inPlaceNames.indexOf(letter) >= 0 ? VERY_COMMON : everyday || fullWidth ? COMMON : IMPLAUSIBLE)
                + (Language.isAsciiLetter(before) ? BESIDE_LATIN : 0)
                + (Language.isAsciiLetter(after) ? BESIDE_LATIN : 0);
    }
}
