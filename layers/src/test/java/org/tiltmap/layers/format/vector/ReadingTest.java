package org.tiltmap.layers.format.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Zips;

class ReadingTest {
    private final Notices notices = new Notices();

    @TempDir
    Path folder;

    private Table read(Path file) {
        return Tables.read(file, TableOptions.DEFAULT, notices);
    }

    private Path byGdal(String name, String wkt, String options) throws IOException {
        Path csv = Files.writeString(folder.resolve("in.csv"), "name,WKT\nSétif,\"" + wkt + "\"\n");
        Outside.run(Stream.concat(
                        Stream.of(
                                "ogr2ogr",
                                folder.resolve(name),
                                csv,
                                "-oo",
                                "KEEP_GEOM_COLUMNS=NO",
                                "-s_srs",
                                "EPSG:4326"),
                        Arrays.stream(options.split(" ")))
                .toArray());
        return folder.resolve(name);
    }

    private static void assertIsSetif(Table table, String wkt) {
        assertThat(table.rows()).singleElement().satisfies(row -> {
            assertThat(row.cells().get(0).text()).isEqualTo("Sétif");
            assertThat(GeometryPrecisionReducer.reducePointwise(row.geometry(), new PrecisionModel(1e7))
                            .norm())
                    .isEqualTo(Examples.shape(wkt).norm());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "a.shp,-t_srs EPSG:32631",
        "a.shp,-t_srs EPSG:3857 -dim XYZM",
        "a.shp,-t_srs EPSG:4326 -dim XYM",
        "a.shp.zip,-t_srs EPSG:32631",
        "a.gpkg,-t_srs EPSG:3857 -dim XYZM",
        "a.gpkg,-t_srs EPSG:4326 -dim XYM",
        "a.geojson,-t_srs EPSG:32631",
        "a.geojson,-t_srs EPSG:32631+5773",
        "a.kmz,-t_srs EPSG:4326 -f LIBKML",
        "a.kml,-t_srs EPSG:4326 -f KML"
    })
    void readsWhatGdalWrites(String name, String options) throws IOException {
        assertIsSetif(read(byGdal("points-" + name, "POINT (5.4 36.2)", options)), "POINT (5.4 36.2)");
        assertIsSetif(read(byGdal("areas-" + name, Examples.ISLANDS, options)), Examples.ISLANDS);
    }

    @Test
    void aBareUpperCaseShapefileIsReadWithNotices() throws IOException {
        byGdal("a.shp", "POINT (5.4 36.2)", "-t_srs EPSG:4326");
        Files.move(folder.resolve("a.dbf"), folder.resolve("B.DBF"));
        assertIsSetif(read(Files.move(folder.resolve("a.shp"), folder.resolve("B.SHP"))), "POINT (5.4 36.2)");
        assertThat(String.join("\n", notices.all())).contains("windows-1252", "WGS 84");
    }

    @Test
    void projectedShapesWithoutACrsNeedTheSetting() throws IOException {
        Path file = byGdal("a.shp", "POINT (5.4 36.2)", "-t_srs EPSG:32631");
        Files.delete(folder.resolve("a.prj"));
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("a.shp", "[crs]");
        assertIsSetif(Tables.read(file, new TableOptions(null, "32631", null, false), notices), "POINT (5.4 36.2)");
    }

    @Test
    void aWrongCrsOrCodePageIsAnnounced() throws IOException {
        Path file = byGdal("a.shp", "POINT (5.4 36.2)", "-t_srs EPSG:32631");
        Files.writeString(folder.resolve("a.cpg"), "UTF-8");
        Tables.read(file, new TableOptions(null, "2154", null, false), notices);
        assertThat(String.join("\n", notices.all())).contains("outside the area of RGF93", "not valid UTF-8");
    }

    @Test
    void aWorkbooksFormatMayGiveTheHemisphere() throws IOException {
        Map<String, byte[]> parts = Examples.workbook("", "A");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.00&quot;°S&quot;"/></numFmts>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>""".getBytes(StandardCharsets.UTF_8));
        parts.replaceAll((name, bytes) -> new String(bytes, StandardCharsets.UTF_8)
                .replace(
                        "</Types>",
                        "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>")
                .replace("r='B4'", "r='B4' s='1'")
                .getBytes(StandardCharsets.UTF_8));
        assertThat(read(Zips.write(folder.resolve("a.xlsx"), parts))
                        .rows()
                        .get(0)
                        .cells())
                .extracting(Cell::text)
                .containsExactly("A", "36.2 S");
    }

    @Test
    void oneOfSeveralLayersMustBeNamed() throws IOException {
        byGdal("a.gpkg", "POINT (1 2)", "-t_srs EPSG:4326 -nln roads");
        Path file = byGdal("a.gpkg", "POINT (5.4 36.2)", "-t_srs EPSG:4326 -update -nln towns");
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("roads, towns", "[table-layer]");
        assertIsSetif(Tables.read(file, new TableOptions(null, null, "Towns", false), notices), "POINT (5.4 36.2)");
    }

    @Test
    void aWorkbookGivesItsTextNumbersAndDates() throws IOException {
        Path csv = Files.writeString(folder.resolve("in.csv"), "name,lat,lon,day\nSétif,36.2,-0.6,2024-02-29\n");
        Outside.run("ogr2ogr", folder.resolve("a.xlsx"), csv, "-oo", "AUTODETECT_TYPE=YES");
        assertThat(read(folder.resolve("a.xlsx")).rows().get(0).cells())
                .extracting(Cell::text)
                .containsExactly("Sétif", "36.2", "-0.6", "2024-02-29");
    }

    @Test
    void aWorkbookKeepsRowNumbersAndDropsBinaryNoise() throws IOException {
        assertThat(read(Zips.write(folder.resolve("a.xlsx"), Examples.workbook("", "007")))
                        .rows())
                .containsExactly(new Row(4, List.of(Cell.of("007"), Cell.of("36.2")), null));
    }

    @Test
    void anArchiveWritesNowhereElse() throws IOException {
        String escaping = "../".repeat(20) + folder.resolve("escaped.kml");
        Table table = read(
                Zips.write(folder.resolve("a.kmz"), Map.of(escaping, Examples.KML.getBytes(StandardCharsets.UTF_8))));
        assertThat(table.rows())
                .containsExactly(new Row(
                        1, List.of(Cell.of("Sétif & co"), Cell.of("1096")), Examples.shape("POINT (5.4 36.2)")));
        assertThat(folder.toFile().list()).containsExactly("a.kmz");
    }

    @Test
    void anArchiveMayNotUnpackPastTheLimitOrItsStatedSize() throws IOException {
        byte[] bytes = Files.readAllBytes(Zips.write(folder.resolve("a.zip"), Map.of("a.kml", new byte[1000])));
        int size = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        for (Map.Entry<Integer, String> stated : Map.of(
                        2_000_000_000, "unpacks to more than", 10, "larger than it says")
                .entrySet()) {
            Path file = Files.write(
                    folder.resolve("a.zip"),
                    ByteBuffer.wrap(bytes)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .putInt(size, stated.getKey())
                            .array());
            assertThatThrownBy(() -> read(file)).hasMessageContaining(stated.getValue());
        }
    }

    @Test
    void xmlLoadsNoExternalEntity() throws IOException {
        String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM '"
                + Files.writeString(folder.resolve("other.txt"), "private").toUri() + "'>]>";
        Path kml = Files.writeString(
                folder.resolve("a.kml"), doctype + "<kml><Placemark><name>&e;</name></Placemark></kml>");
        for (Path file : List.of(kml, Zips.write(folder.resolve("a.xlsx"), Examples.workbook(doctype, "&e;")))) {
            assertThatThrownBy(() -> read(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageNotContaining("private");
        }
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        for (Path file : List.of(
                Files.writeString(folder.resolve("a.kml"), "<Placemark>" + "<a>".repeat(100_000)),
                Files.writeString(folder.resolve("a.geojson"), "{\"features\":" + "[".repeat(100_000)))) {
            assertThatThrownBy(() -> read(file)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void theSampleProvincesCoverAlgeria() {
        Table provinces = read(Outside.project("sample-data/algeria-provinces.gpkg"));
        assertThat(provinces.names()).containsExactly("name");
        assertThat(provinces.rows())
                .hasSize(48)
                .filteredOn(row -> row.geometry().contains(Examples.shape("POINT (5.41 36.19)")))
                .extracting(row -> row.cells().get(0).text())
                .containsExactly("Sétif");
    }
}
