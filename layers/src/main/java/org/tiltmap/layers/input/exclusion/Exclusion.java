package org.tiltmap.layers.input.exclusion;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.OneTimeNotice;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.table.SecondaryTable;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.input.geometry.RasterSampler;
import org.tiltmap.layers.input.geometry.Shapes;
import org.tiltmap.layers.input.online.OnlineRasters;
import org.tiltmap.layers.input.online.WorldCover;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * A file of land where one may not build, as typed: {@code FILE#LAYER@EPSG:BUFFER} or {@code RASTER=3,7:BUFFER},
 * where all but the file may be left out. A raster may be a folder of tiles, a web address or worldcover, whose classes
 * also have names.
 *
 * @param classes the raster values that exclude; if empty, all but 0 and nodata
 */
public record Exclusion(
        Path file,
        List<Double> classes,
        double bufferM,
        @Nullable String layer,
        @Nullable String crs) {
    private static final double MAX_BUFFER_M = 500_000;

    private static final int MAX_LENGTH = 4000;
    private static final Pattern TYPED = Pattern.compile(
            "(?is)(?<file>.+?)(?:@(?:EPSG:)?(?<crs>\\d{4,6}))?(?:=(?<classes>[-\\d.,]++))?(?::\\s*+(?<buffer>-?[\\d.]++)\\s*+(?<unit>m|km)?)?");
    private static final Pattern WORLD_COVER = Pattern.compile(
            "(?is)(?<file>worldcover)(?:=(?<classes>[^:]++))?(?::\\s*+(?<buffer>-?[\\d.]++)\\s*+(?<unit>m|km)?)?");

    private static final SecondaryTable SHAPES = new SecondaryTable(
            Message.of(" To give its CRS, put the EPSG code after its name, as in parks.shp@32631."),
            Message.of(" Put the layer after its name, as in land.gpkg#parks."));

    public Exclusion(Path file, List<Double> classes, double bufferM) {
        this(file, classes, bufferM, null, null);
    }

    public static Exclusion parse(String text) {
        if (new File(text).isFile()) {
            return new Exclusion(Path.of(text), List.of(), 0);
        }
        Matcher cover = WORLD_COVER.matcher(text);
        if (cover.matches() && OnlinePaths.isOnline(Path.of(cover.group("file")))) {
            return new Exclusion(
                    Path.of(cover.group("file")), WorldCover.classes(classes(cover)), bufferM(cover, text));
        }
        Matcher typed = TYPED.matcher(text);
        if (text.length() > MAX_LENGTH || !typed.matches()) {
            throw notUnderstood(text);
        }
        if (OnlinePaths.isAddress(text)) {
            return atAddress(typed, text);
        }
        String named = typed.group("file");
        int mark = new File(named).isFile() ? -1 : named.lastIndexOf('#');
        File file = new File(mark < 0 ? named : named.substring(0, mark));
        List<String> classes = classes(typed);
        if (!file.exists() || !classes.stream().allMatch(Key::isNumber)) {
            throw notUnderstood(text);
        }
        boolean raster = isRaster(file.toPath());
        if (!classes.isEmpty() && !raster) {
            throw new BadInputException("The exclusion " + text
                    + " picks values, which only a raster has. For a buffer, write " + file + ":100.");
        } else if (raster && (mark >= 0 || typed.group("crs") != null)) {
            throw new BadInputException("The exclusion " + text
                    + " gives a raster a layer or a CRS. Leave that out; gdal_edit -a_srs sets a raster's CRS.");
        }

        List<Double> values = classes.stream().map(Double::valueOf).toList();
        String layer = mark < 0 ? null : named.substring(mark + 1);
        return new Exclusion(file.toPath(), values, bufferM(typed, text), layer, typed.group("crs"));
    }

    private static Exclusion atAddress(Matcher typed, String text) {
        // In cover.tif?version=3, the number belongs to the address.
        boolean inQuery = typed.group("classes") != null && typed.group("file").matches("(?s).*\\?(.*&)?[^=&]*");
        List<String> classes = inQuery ? List.of() : classes(typed);
        if (typed.group("crs") != null || !classes.stream().allMatch(Key::isNumber)) {
            throw notUnderstood(text);
        }
        Path address = OnlinePaths.of(text.substring(0, typed.end(inQuery ? "classes" : "file")));
        return new Exclusion(address, classes.stream().map(Double::valueOf).toList(), bufferM(typed, text));
    }

    private static List<String> classes(Matcher typed) {
        return typed.group("classes") == null
                ? List.of()
                : List.of(typed.group("classes").split(",", -1));
    }

    private static double bufferM(Matcher typed, String text) {
        String buffer = Objects.requireNonNullElse(typed.group("buffer"), "0");
        if (!Key.isNumber(buffer)) {
            throw notUnderstood(text);
        }
        return checkedBuffer(
                Double.parseDouble(buffer) * ("km".equalsIgnoreCase(typed.group("unit")) ? 1000 : 1), text);
    }

    /** Fills the cache with what {@link #open} will read of an online raster. Does nothing for a file. */
    public void download(Grid grid, Downloads downloads) {
        if (OnlinePaths.isOnline(file)) {
            OnlineRasters.classes(file, grid, bufferM, downloads).close();
        }
    }

    private static BadInputException notUnderstood(String text) {
        Message problem = Message.of("The exclusion " + text + " is not an existing file with an optional buffer.");
        String examples = " like parks.shp, roads.gpkg:100, land.gpkg#parks, cover.tif=1,2:0.5km or worldcover.";
        return new BadInputException(problem.remedy("Write ", Setting.EXCLUDE, examples));
    }

    public static double checkedBuffer(double metres, String what) {
        if (!(metres >= 0 && metres <= MAX_BUFFER_M)) {
            throw new BadInputException(
                    "The buffer of " + what + " cannot be " + Text.number(metres) + " m. Give 0 to 500000 m.");
        }
        return metres;
    }

    /** @param table the options of the run's main table */
    public ExclusionRule open(Grid grid, TableOptions table, Notices notices) {
        String values = OnlinePaths.service(file).isPresent()
                ? " (" + WorldCover.inWords(classes) + ")"
                : ", values " + classList();
        String name =
                (OnlinePaths.isAddress(file) ? OnlinePaths.name(file).replaceFirst(".*/", "") : TextFile.nameOf(file))
                        + (layer == null ? "" : ", " + layer)
                        + (classes.isEmpty() ? "" : values);
        if (OnlinePaths.isOnline(file) || isRaster(file)) {
            RasterSampler raster = new RasterSampler(raster(grid, notices));
            review(raster.file(), notices);
            raster.grid().review(OnlinePaths.name(file), RasterOptions.DEFAULT.crsRemedy(), notices);
            OneTimeNotice nodata = new OneTimeNotice(
                    notices,
                    file + " holds -9999 or -32768 without declaring it as nodata. Those cells exclude nothing.");
            return new RasterRule(label(name, bufferM), raster, classes, bufferM, grid, nodata);
        }
        List<Geometry> shapes = SHAPES.read(notices, own -> Shapes.read(file, table.forOtherTable(crs, layer), own));
        return new ShapeRule(name, shapes, bufferM, grid, notices);
    }

    /** The file, or a folder's tiles. */
    public List<Path> files() {
        List<Path> tiles = ExclusionTiles.files(file, new Notices());
        return tiles.isEmpty() ? List.of(file) : tiles;
    }

    private RasterFile raster(Grid grid, Notices notices) {
        if (OnlinePaths.isOnline(file)) {
            return OnlineRasters.classes(file, grid, bufferM, Downloads.cacheOnly(notices));
        }
        return Files.isDirectory(file) ? ExclusionTiles.in(file, notices) : RasterFile.open(file);
    }

    private static boolean isRaster(Path path) {
        return ExclusionTiles.isRasterName(path)
                || !ExclusionTiles.files(path, new Notices()).isEmpty();
    }

    private void review(RasterFile raster, Notices notices) {
        raster.guesses().forEach(guess -> notices.add(file + " " + guess));
        if (raster.bands() > 1) {
            notices.add(
                    file + " has " + raster.bands()
                            + " bands, and only the first excludes land. If it is a picture of a map, give its classes or polygons instead.");
        }
        for (double value : classes) {
            if (raster.isNodata(value)) {
                throw new BadInputException(
                        file + " declares " + Text.number(value)
                                + " as nodata, which excludes nothing. To exclude those cells, first run gdal_edit -unsetnodata on it.");
            }
        }
    }

    /** As {@link #parse} reads it from any working folder. */
    public String text() {
        return OnlinePaths.text(OnlinePaths.absolute(file)) + (layer == null ? "" : "#" + layer)
                + (crs == null ? "" : "@" + crs) + (classes.isEmpty() ? "" : "=" + classList()) + ":"
                + Text.number(bufferM);
    }

    static String label(String name, double bufferM) {
        return name + (bufferM > 0 ? ", with a buffer of " + Text.number(bufferM) + " m" : "");
    }

    private String classList() {
        return classes.stream().map(Text::number).collect(Collectors.joining(","));
    }
}
