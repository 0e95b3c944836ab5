package org.tiltmap.layers.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;

class TextFileTest {
    private final Notices notices = new Notices();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecides(String charset) {
        byte[] bytes = "\ufeffname\nتمنراست".getBytes(Charset.forName(charset));
        assertThat(TextFile.decode("a.csv", bytes, null, notices)).isEqualTo("name\nتمنراست");
        assertThat(notices.all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Béjaïa Sétif",
        "IBM850,Béjaïa Sétif",
        "x-MacRoman,Béjaïa Sétif",
        "windows-1256,الجزائر وهران",
        "windows-1251,Новосибирск Омск",
        "windows-1252,Tromsø São Paulo Besançon Málaga Köln Sidi Bel Abbès",
        "windows-1252,Aïn Taya Ghardaïa Saïda Mouzaïa Bou Ismaïl Dar el Beïda Râs el Aïoun Sidi Aïssa Reghaïa",
        "windows-1250,Łódź Wrocław Częstochowa",
        "windows-1250,Plzeň Třebíč České Budějovice",
        "windows-1250,Braşov Timişoara Constanţa Bacău",
        "windows-1254,Şanlıurfa Muğla Eskişehir",
        "windows-1253,Αθήνα Θεσσαλονίκη Πάτρα",
        "windows-1251,МОСКВА КАЗАНЬ САМАРА",
        "GBK,北京 乌鲁木齐 拉萨",
        "x-windows-950,高雄 花蓮 嘉義",
        "windows-31j,札幌 さいたま 那覇",
        "x-windows-949,서울 부산 제주",
        "UTF-16LE,Béjaïa",
        "UTF-16BE,Béjaïa"
    })
    void anUnmarkedEncodingIsGuessedWithANotice(String charset, String names) {
        String text = "name\n" + names;
        assertThat(TextFile.decode("a.csv", text.getBytes(Charset.forName(charset)), null, notices))
                .isEqualTo(text);
        assertThat(notices.all()).singleElement().asString().contains(charset);
    }

    @Test
    void aCodePagesNumberMeansThatOfWindows() {
        assertThat(new String("똠방①".getBytes(Charset.forName("ms949")), CodePages.named("949\r\n")))
                .isEqualTo("똠방①");
    }

    @Test
    void theUserOverrulesTheGuess() {
        Charset polish = Charset.forName("windows-1250");
        assertThat(TextFile.decode("a.csv", "Łódź".getBytes(polish), polish, notices))
                .isEqualTo("Łódź");
    }

    @Test
    void aStrayByteInUtf8IsRefusedByLine() {
        byte[] bytes = "Béjaïa\nSétif\nA?n".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xef;
        assertThatThrownBy(() -> TextFile.decode("a.csv", bytes, null, notices))
                .hasMessageContainingAll("line 3", "[encoding]");
    }

    @Test
    void aFileThatIsNotTextIsRefused() throws IOException {
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            huge.setLength(InputLimits.FILE_BYTES + 1);
        }
        Files.write(folder.resolve("zip.csv"), new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 8, 0, 1, 1});
        Map.of(
                        "huge.csv",
                        "larger than",
                        "none.csv",
                        "does not exist",
                        ".",
                        "is a folder",
                        "zip.csv",
                        "not a text file")
                .forEach((name, cause) -> assertThatThrownBy(() -> TextFile.read(folder.resolve(name), null, notices))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(cause));
    }
}
