package org.tiltmap.layers.format.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;

/** Guesses the encoding of text that does not declare one. */
public final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final int SCORED_BYTES = 2000;
    private static final String[] WESTERN = {
        "éèêôàçâîëïûùüœ", "íáóéñúü", "ãáçéíóõêâôú", "üöäßé", "àèòéìíïóçúùü", "åäöøæé", "éíáóüšèñãöçäžôúïêâøåàëõòýîßæûðì"
    };

    private static final String[] CENTRAL_EUROPEAN = {
        "íáéýěřčžšůňúťďó", "áíčýšéžľúťňóôďä", "łóąęśżńćź", "áéöóőíüúű", "čšžćđ", "ăşţâî"
    };

    /** @param prior the logarithm of how much rarer it is than Windows-1252 */
    private record Page(String name, double prior, List<? extends Language> languages) {
        Page(String name, double prior, String... alphabets) {
            this(name, prior, Arrays.stream(alphabets).map(Alphabet::new).toList());
        }

        Page(Ideographs language) {
            this(language.page(), -2, List.of(language));
        }

        double logLikelihood(byte[] words) {
            String text = new String(words, Charset.forName(name));
            return prior
                    + languages.stream()
                            .mapToDouble(language -> language.logLikelihood(text))
                            .max()
                            .orElseThrow();
        }
    }

    private CodePages() {}

    /** UTF-8 if the bytes are mostly valid UTF-8. Otherwise the likeliest code page, with a notice. */
    public static Charset guess(String source, byte[] bytes, Notices notices) {
        int start = 0;
        while (start < bytes.length && bytes[start] >= 0) {
            start++;
        }
        byte[] sample = Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + SAMPLE_BYTES));
        String utf8 = new String(sample, StandardCharsets.UTF_8);
        long invalid = utf8.chars().filter(c -> c == 0xfffd).count();
        if (invalid <= utf8.chars().filter(c -> c > 127 && c != 0xfffd).count()) {
            return StandardCharsets.UTF_8;
        }
        Charset page = likeliest(nonAsciiWords(bytes, start));
        int from = Math.max(0, start - 8);
        String example = new String(bytes, from, Math.min(24, bytes.length - from), page);
        notices.add(Message.of(source + " is not UTF-8 and was read as " + page.name() + ", giving \""
                        + InputLimits.excerpt(example).strip() + "\". If that looks wrong, save it as UTF-8.")
                .remedy("Or name a table's code page with ", Setting.ENCODING, "."));
        return page;
    }

    /**
     * The charset for a Windows name or number. Java takes cp932 and similar names for IBM's code pages, which differ.
     */
    public static Charset named(String name) {
        return Charset.forName(name.strip()
                .replaceFirst("(?i)^(ANSI|OEM) ", "")
                .replaceFirst("(?i)^(cp)?65001$", "UTF-8")
                .replaceFirst("(?i)^(?:cp)?(874|932|936|949|950)$", "ms$1")
                .replaceFirst("^8859[-_]?", "ISO-8859-")
                .replaceFirst("^(?=\\d)", "cp"));
    }

    /** Each different word that is not all ASCII, once, so that a repeated one does not outweigh the rest. */
    private static byte[] nonAsciiWords(byte[] bytes, int firstNonAscii) {
        int from = Math.max(0, firstNonAscii - 1);
        String raw = new String(bytes, from, Math.min(SAMPLE_BYTES, bytes.length - from), StandardCharsets.ISO_8859_1);
        StringBuilder words = new StringBuilder();
        // No second byte of a character lies below @.
        Pattern.compile("[@-\\xff]{1,100}")
                .matcher(raw)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(c -> c > 127))
                .distinct()
                .takeWhile(word -> words.length() < SCORED_BYTES)
                .forEach(word -> words.append(word).append(' '));
        return words.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static Charset likeliest(byte[] words) {
        return pages().filter(page -> Charset.isSupported(page.name()))
                .map(page -> Map.entry(page.name(), page.logLikelihood(words)))
                .max(Map.Entry.comparingByValue())
                .map(best -> Charset.forName(best.getKey()))
                .orElse(StandardCharsets.ISO_8859_1);
    }

    private static Stream<Page> pages() {
        String cyrillic = "аоиенрсктлвмдпуябгйыьзчхшжцюфіщэъїєјёљњћђџ";
        return Stream.of(
                new Page("windows-1252", 0, WESTERN),
                // The French spelling of Arabic and Berber names.
                new Page("windows-1252", 0, "ïéâèîêûô"),
                new Page("windows-1252", -3, "áðíóöúýéæþ"),
                new Page("IBM850", -4, WESTERN),
                new Page("x-MacRoman", -4, WESTERN),
                new Page("windows-1250", -4, CENTRAL_EUROPEAN),
                new Page("windows-1254", -3, "ıüşğçöâi"),
                new Page("windows-1257", -4, "āēīšņļūžķčģ", "šėųžūčąįę"),
                new Page("windows-1251", -1, cyrillic),
                new Page("windows-1253", -2, "αοινρτεςκλμησπάίυόέήδγωύθχβφώξζψϊΐ"),
                new Page("windows-1255", -3, "יוהרלאנמתבקדסשפטעחםגןכזצךףץ"),
                new Page("windows-1256", -1, "اليونرمةبتسدكعفقحهجشطأزصغخىإضثئذءآظؤپچگکژ"),
                new Page(new Ideographs("GBK", 0xb0a1, 0xd7f9, 0xa1, "市县区省镇乡村州山江河湖海东西南北中阳城安宁平新大京广站电")),
                new Page(new Ideographs("x-windows-950", 0xa440, 0xc67e, 0x40, "市縣區省鎮鄉村里州山江河湖海東西南北中台臺新大高站電")),
                new Page(new Ideographs("windows-31j", 0x889f, 0x9872, 0x40, "の市町村区県郡都府山川田島野大東西南北中京本所")),
                new Page(new Ideographs("x-windows-949", 0xb0a1, 0xc8fe, 0xa1, "시군구도동읍면리산주천서남북대전경광강부이아성양원")));
    }
}
