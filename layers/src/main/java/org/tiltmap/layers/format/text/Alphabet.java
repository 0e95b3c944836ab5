package org.tiltmap.layers.format.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** How well text fits a language of single-byte letters, as the logarithm of a rough likelihood. */
final class Alphabet implements Language {
    /** Symbols that occur in any language. */
    private static final String SYMBOLS = "°º²³µ’‘“”«»–—€£·´\u00a0";

    private static final double SYMBOL = -5;
    private static final double FOREIGN_LETTER = -9;
    private static final double MISPLACED = -4;
    private static final double UNUSUAL_SEQUENCE = -1.5;
    private static final String VOWELS = "aeiouyıøæœаеёиоуыэюяіїєъαεηιουω";

    /** Western vowels that seldom precede another. Their bytes are consonants in Central Europe. */
    private static final String BEFORE_CONSONANTS = "èìòùøæ";

    private final Map<Character, Double> letters = new HashMap<>();
    private final boolean latin;

    /** @param byFrequency its lower-case letters outside ASCII, the commonest first */
    Alphabet(String byFrequency) {
        latin = Character.UnicodeScript.of(byFrequency.charAt(0)) == Character.UnicodeScript.LATIN;
        // Zipf's law, flattened at the top.
        double flat = Math.max(2, byFrequency.length() / 5.0);
        double sum = 0;
        for (int rank = 0; rank < byFrequency.length(); rank++) {
            sum += Math.pow(rank + flat, -1.5);
        }
        for (int rank = 0; rank < byFrequency.length(); rank++) {
            letters.put(byFrequency.charAt(rank), Math.log(Math.pow(rank + flat, -1.5) / sum));
        }
    }

    @Override
    public double logLikelihood(char before, char letter, char after) {
        if (SYMBOLS.indexOf(letter) >= 0) {
            return SYMBOL + (Character.isLowerCase(after) && "’‘“«–—·´\u00a0µ".indexOf(letter) < 0 ? MISPLACED : 0);
        } else if (!Character.isLetter(letter)) {
            return IMPLAUSIBLE;
        }
        double score = letters.getOrDefault(Character.toLowerCase(letter), FOREIGN_LETTER);
        if (Character.isUpperCase(letter)) {
            score += Character.isLowerCase(before) ? 2 * MISPLACED : Character.isUpperCase(before) && !latin ? 0 : -1;
        } else if (Character.isLowerCase(letter) && Character.isUpperCase(after)) {
            score += MISPLACED;
        }
        if (!Character.isLetter(before) && !Character.isLetter(after)) {
            score += MISPLACED;
        }
        if (latin) {
            // Accented letters are seldom adjacent in Latin script, and a name starts with a capital.
            score += before > 127 && Character.isLetter(before) ? (after > 127 ? MISPLACED : UNUSUAL_SEQUENCE) : 0;
            score += !Character.isLetter(before) && Character.isLowerCase(letter) ? UNUSUAL_SEQUENCE : 0;
            score += BEFORE_CONSONANTS.indexOf(Character.toLowerCase(letter)) >= 0 && isVowel(after) && after != 'y'
                    ? MISPLACED
                    : 0;
        } else if (Language.isAsciiLetter(before) || Language.isAsciiLetter(after)) {
            score += 2 * MISPLACED;
        } else if (Character.isLowerCase(letter) && !Character.isLetter(before)) {
            score += UNUSUAL_SEQUENCE;
        }
        boolean cased = Character.isLowerCase(letter) || Character.isUpperCase(letter);
        return score + (cased && isAlike(letter, before) && isAlike(letter, after) ? 2 * UNUSUAL_SEQUENCE : 0);
    }

    /** Both vowels or both consonants; a word boundary counts as a consonant. */
    private static boolean isAlike(char letter, char neighbour) {
        return Character.isLetter(neighbour) ? isVowel(letter) == isVowel(neighbour) : !isVowel(letter);
    }

    private static boolean isVowel(char letter) {
        char bare = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                .charAt(0);
        return VOWELS.indexOf(Character.toLowerCase(bare)) >= 0;
    }
}
