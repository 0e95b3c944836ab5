package org.tiltmap.layers.format.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.testing.Gdal;
import org.tiltmap.testing.Maps;
import org.tiltmap.testing.Outside;

class RasterFileTest {
    private static final Path JACKSBORO = Outside.project("sample-data/jacksboro.tif");

    @TempDir
    Path folder;

    private static float[] jacksboroByGdal;

    private float[] jacksboroByGdal() throws IOException {
        if (jacksboroByGdal == null) {
            jacksboroByGdal = Gdal.values(JACKSBORO, 1, folder);
        }
        return jacksboroByGdal;
    }

    private static float[] read(Path file) {
        try (RasterFile raster = RasterFile.open(file)) {
            return raster.read(0, raster.grid().extent());
        }
    }

    private static void assertPlacedAsByGdal(Path file) throws IOException {
        try (RasterFile raster = RasterFile.open(file)) {
            assertThat(raster.grid().place(0, 0).orElseThrow().distanceM(Gdal.firstCorner(file)))
                    .as("metres from GDAL's place")
                    .isLessThan(5);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "muncie_channel_stateplane_ftUS",
                "idaho_inl_z_feet",
                "peru_mongon_utm17s",
                "bigtujunga_utm11n",
                "baltoro_srtm_wgs84"
            })
    void realTerrainLiesWhereGdalPutsIt(String name) throws IOException {
        assertPlacedAsByGdal(Outside.data("terrain/" + name + ".tif"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EPSG:2229|6500000|1850000",
                "EPSG:2222|700000|900000",
                "EPSG:3413|1997000|3000",
                "EPSG:3031|500000|-900000",
                "EPSG:3857|1000000|8000000",
                "EPSG:3035|4321000|3210000",
                "EPSG:2154|700000|6600000",
                "EPSG:2056|2600000|1200000",
                "EPSG:2193|1570000|5180000",
                "EPSG:32631+5773|500000|4000000",
                "+proj=lcc+lat_1=34+lat_2=35.5+lat_0=33.5+lon_0=-118+x_0=2000000+y_0=500000+datum=NAD83+units=us-ft|6500000|1850000",
                "+proj=aea+lat_1=30+lat_2=45+lat_0=23+lon_0=-96+x_0=300000+y_0=100000+datum=NAD83+units=ft|1000000|5000000",
                "+proj=utm+zone=16+datum=NAD83+units=us-ft|2400000|13000000",
                "+proj=tmerc+lat_0=0+lon_0=9+k=0.9996+x_0=500000+y_0=0+datum=WGS84+units=km|520|5000"
            })
    void aCrsIsPlacedAsByGdal(String crs, double left, double top) throws IOException {
        Path wkt = Files.writeString(
                folder.resolve("crs.wkt"),
                Outside.run(
                        "gdalsrsinfo",
                        "-o",
                        "wkt2",
                        "--single-line",
                        crs.startsWith("+") ? crs.replace("+", " +").strip() : crs));
        assertPlacedAsByGdal(Gdal.dem(folder.resolve("dem.tif"), wkt.toString(), left, top, 1, 4, (x, y) -> 5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3 -co BIGTIFF=YES",
                "-of COG",
                "-ot UInt16 -a_nodata 0 -co COMPRESS=LZW -co PREDICTOR=2",
                "-ot Float64 -co TILED=YES -co COMPRESS=DEFLATE -co PREDICTOR=3",
                "-ot Int32 -co COMPRESS=PACKBITS -co ENDIANNESS=BIG",
                "-mo AREA_OR_POINT=Point",
                "-ot Int16 -scale 0 1000 -200 1800 -a_scale 0.5 -a_offset 100",
                "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=3",
                "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2",
                "-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG",
                "-ot Float32 -co NBITS=16",
                "-ot UInt16 -a_nodata 0 -co NBITS=12",
                "-co PHOTOMETRIC=MINISWHITE",
                "-co COMPRESS=LERC",
                "-co COMPRESS=LZMA -co PREDICTOR=2",
                "-ot Float32 -co COMPRESS=LERC_ZSTD -co TILED=YES",
                "-b 1 -b 1 -co INTERLEAVE=BAND -co COMPRESS=LZW",
                "-co PROFILE=BASELINE",
                "-mo SCALE=24000",
                "-ot Int16 -scale 0 1000 -200 1800 -a_scale 0.5 -a_offset 100 -a_srs EPSG:4326+5773"
            })
    void theSameHeightsSavedAnotherWayReadTheSame(String options) throws IOException {
        Path saved = Gdal.translate(JACKSBORO, folder.resolve("saved.tif"), options);
        assertThat(Maps.worstPercent(read(saved), jacksboroByGdal())).isZero();
        assertPlacedAsByGdal(saved);
    }

    @Test
    void tilesLeftOutOfASparseFileAreNodata() throws IOException {
        Path algeria = Outside.project("sample-data/algeria-heights.tif");
        Path sparse = Gdal.translate(
                algeria,
                folder.resolve("sparse.tif"),
                "-co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16");
        assertThat(Maps.worstPercent(read(sparse), read(algeria))).isZero();
    }

    private Path holed() throws IOException {
        return Gdal.dem(
                folder.resolve("holed.tif"),
                "EPSG:32631",
                500_000,
                4_000_000,
                30,
                2,
                (x, y) -> x == y ? Double.NaN : 7 + x);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-mask mask -a_nodata none --config GDAL_TIFF_INTERNAL_MASK YES",
                "-mask mask -a_nodata 1 --config GDAL_TIFF_INTERNAL_MASK NO",
                "-ot Byte -b 1 -b mask -co ALPHA=YES -a_nodata none",
                "-co PROFILE=BASELINE",
                "-co COMPRESS=LERC"
            })
    void nodataIsFoundHoweverItIsMarked(String options) throws IOException {
        Path saved = Gdal.translate(holed(), folder.resolve("saved.tif"), options);
        assertThat(read(saved)).containsExactly(Float.NaN, 8, 7, Float.NaN);
    }

    @Test
    void numbersKeepTheirSign() throws IOException {
        Path source = Gdal.dem(folder.resolve("dem.tif"), "EPSG:32631", 500_000, 4_000_000, 30, 1, (x, y) -> 4e9);
        assertThat(read(Gdal.translate(source, folder.resolve("wide.tif"), "-ot UInt32")))
                .containsExactly(4e9f);
        Path narrow = Gdal.translate(
                Gdal.translate(source, folder.resolve("byte.tif"), "-ot Byte -a_nodata none"),
                folder.resolve("signed.tif"),
                "-co PIXELTYPE=SIGNEDBYTE");
        assertThat(read(narrow)).containsExactly(-1);
    }

    @Test
    void rowsMayRunNorthward() throws IOException {
        Path saved = Gdal.translate(holed(), folder.resolve("saved.tif"), "-a_srs EPSG:4326 -a_ullr 300 10 302 12");
        try (RasterFile raster = RasterFile.open(saved)) {
            assertThat(raster.read(0, raster.grid().cellAt(-58.5, 10.5).orElseThrow()))
                    .containsExactly(8);
        }
    }

    @Test
    void aCompressionThatAltersValuesIsRefused() {
        Path saved = Gdal.translate(JACKSBORO, folder.resolve("saved.tif"), "-ot Byte -scale -co COMPRESS=JPEG");
        assertThatThrownBy(() -> read(saved)).hasMessageContainingAll("JPEG", "lossless");
    }

    /** Smooth values are coded as differences, and scattered ones as they are. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void bytesInLercReadTheSame(int scattered) throws IOException {
        Random random = new Random(1);
        Path source = Gdal.dem(
                folder.resolve("dem.tif"),
                "EPSG:4326",
                3,
                36,
                0.01,
                60,
                (x, y) -> scattered == 1
                        ? (random.nextInt(5) == 0 ? 200 : 10) + 20 * random.nextInt(2)
                        : 3 * x + y + random.nextInt(2));
        assertThat(read(Gdal.translate(source, folder.resolve("a.tif"), "-ot Byte -a_nodata none -co COMPRESS=LERC")))
                .isEqualTo(read(source));
    }

    @Test
    void anAsciiGridMayBeLaidOutFreelyButMustHoldItsCount() throws IOException {
        Files.writeString(folder.resolve("a.prj"), "\ufeffEPSG:4326");
        String text =
                "\ufeffNCOLS 3\r\nNROWS 2\r\nxllcenter 3,5\r\nyllcorner 36\r\ndx 1\r\ndy 0,5\r\nNODATA_value nan\r\n1,5 2\r\nnan 4\r\n5 6";
        Path grid = Files.writeString(folder.resolve("a.asc"), text);
        assertThat(read(grid)).containsExactly(1.5f, 2, Float.NaN, 4, 5, 6);
        assertThat(RasterFile.open(grid).grid().place(0, 0)).contains(new Place(37, 3));
        Files.writeString(grid, text + " 7");
        assertThatThrownBy(() -> read(grid)).hasMessageContaining("7 numbers");
        Files.writeString(grid, text.replace("NCOLS 3", "NCOLS 30000000"));
        assertThatThrownBy(() -> read(grid)).hasMessageContaining("ten million");
    }

    /** A .prj names no code and no datum shift, and GeoTools writes wrong keys for feet and oblique projections. */
    @ParameterizedTest
    @CsvSource({
        "2154, 700000, 6600000",
        "2227, 6100000, 2100000",
        "28992, 155000, 463000",
        "3375, 420000, 350000",
        "5514, -740000, -1040000"
    })
    void aPrjIsPlacedAndWrittenAsByGdal(int code, double left, double top) throws IOException {
        Path coded = Gdal.dem(folder.resolve("dem.tif"), "EPSG:" + code, left, top, 1, 2, (x, y) -> 5);
        Path copy = folder.resolve("copy.tif");
        try (RasterFile raster = RasterFile.open(Gdal.translate(coded, folder.resolve("grid.asc"), "-of AAIGrid"));
                GeoTiffOutput output = new GeoTiffOutput(copy, raster.grid(), raster.geoKeys(), List.of(""), "")) {
            output.write(
                    0,
                    raster.grid().extent(),
                    GeoTiffOutput.encode(raster.grid().extent(), new float[4]));
            output.finish();
        }
        assertThat(Gdal.firstCorner(copy).distanceM(Gdal.firstCorner(coded))).isLessThan(5);
        assertPlacedAsByGdal(copy);
    }

    @Test
    void anAsciiGridThatIsCutShortIsRefused() throws IOException {
        Path grid = Gdal.translate(JACKSBORO, folder.resolve("cut.asc"), "-of AAIGrid");
        Files.write(grid, Arrays.copyOf(Files.readAllBytes(grid), 300_000));
        assertThatThrownBy(() -> read(grid))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut.asc");
    }

    @Test
    void anAsciiGridReadsTheSame() throws IOException {
        Path saved = Gdal.translate(
                Outside.project("sample-data/algeria-heights.tif"), folder.resolve("saved.asc"), "-of AAIGrid");
        assertThat(Maps.worstPercent(read(saved), read(Outside.project("sample-data/algeria-heights.tif"))))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-co COMPRESS=NONE",
                "-co COMPRESS=DEFLATE",
                "-co COMPRESS=LZW -co TILED=YES",
                "-co COMPRESS=ZSTD",
                "-co COMPRESS=PACKBITS"
            })
    void aFileThatIsCutShortIsRefused(String options) throws IOException {
        byte[] whole = Files.readAllBytes(Gdal.translate(JACKSBORO, folder.resolve("whole.tif"), options));
        Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, whole.length - 300));
        assertThatThrownBy(() -> read(cut))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut.tif");
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32719, 497000, 5600000, 30", "EPSG:4326, 179.9, -16, 0.001", "EPSG:2229, 6500000, 1850000, 10"})
    void gdalReadsWhatIsWritten(String crs, double left, double top, double cell) throws IOException {
        Path source = Gdal.dem(
                folder.resolve("dem.tif"), crs, left, top, cell, 300, (x, y) -> x == y ? Double.NaN : x - 0.25 * y);
        Path copy = folder.resolve("copy.tif");
        try (RasterFile raster = RasterFile.open(source);
                GeoTiffOutput output = new GeoTiffOutput(
                        copy,
                        raster.grid(),
                        crs.endsWith("2229") ? GeoKeys.of(raster.grid().crs()) : raster.geoKeys(),
                        List.of("one <&>", "two"),
                        "kWh")) {
            for (Window square : raster.grid().extent().squares(GeoTiffOutput.TILE)) {
                Window tile = square.intersection(raster.grid().extent());
                output.write(0, tile, GeoTiffOutput.encode(tile, tile.nodataArray()));
                output.write(1, tile, GeoTiffOutput.encode(tile, raster.read(0, tile)));
            }
            output.finish();
        }
        assertThat(Maps.worstPercent(Gdal.values(copy, 2, folder), Gdal.values(source, 1, folder)))
                .isZero();
        assertThat(Maps.worstPercent(read(copy), new Window(0, 0, 300, 300).nodataArray()))
                .isZero();
        JsonNode info = Gdal.info(copy);
        assertThat(info.get("geoTransform")).isEqualTo(Gdal.info(source).get("geoTransform"));
        assertThat(Gdal.firstCorner(copy).distanceM(Gdal.firstCorner(source))).isLessThan(0.1);
        assertThat(Stream.of("description", "unit", "noDataValue", "type")
                        .map(key -> info.at("/bands/0/" + key).asText()))
                .containsExactly("one <&>", "kWh", "-9999.0", "Float32");
    }
}
