package org.tiltmap.layers.format.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The months in English, French and Spanish, in full or abbreviated. */
public final class MonthNames {
    private static final List<List<String>> NAMES = Stream.of(
                    "january janvier enero",
                    "february fevrier febrero",
                    "march mars marzo",
                    "april avril abril",
                    "may mai mayo",
                    "june juin junio",
                    "july juillet julio",
                    "august aout agosto",
                    "september septembre septiembre setiembre",
                    "october octobre octubre",
                    "november novembre noviembre",
                    "december decembre diciembre")
            .map(names -> List.of(names.split(" ")))
            .toList();
    private static final Pattern MARKS = Pattern.compile("\\p{M}");

    private MonthNames() {}

    /** 1 to 12, or 0 if the word begins the name of no month or of two. */
    public static int numberOf(String word) {
        String start = MARKS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        int[] found = IntStream.range(0, NAMES.size())
                .filter(month -> NAMES.get(month).stream().anyMatch(name -> name.startsWith(start)))
                .toArray();
        return start.length() >= 3 && found.length == 1 ? found[0] + 1 : 0;
    }
}
