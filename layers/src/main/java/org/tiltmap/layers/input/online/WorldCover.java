package org.tiltmap.layers.input.online;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.LonLatBoxes;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.tiff.OnlineTiff;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;
import org.tiltmap.layers.support.web.RemoteFile;
import org.tiltmap.layers.support.web.WebService;

/** ESA WorldCover 2021: land cover in cells of 10 m, in tiles of three degrees. */
public final class WorldCover {
    static final int WATER = 80;

    private static final int TILE_DEG = 3;

    /** The names that users may type, with the values that each stands for. Mangroves are a wetland. */
    private static final Map<String, List<Double>> CLASSES = new TreeMap<>(Map.of(
            "forest",
            List.of(10.0),
            "shrubland",
            List.of(20.0),
            "grassland",
            List.of(30.0),
            "cropland",
            List.of(40.0),
            "built-up",
            List.of(50.0),
            "bare",
            List.of(60.0),
            "snow",
            List.of(70.0),
            "water",
            List.of((double) WATER),
            "wetland",
            List.of(90.0, 95.0),
            "moss",
            List.of(100.0)));

    private static final List<String> DEFAULT = List.of("forest", "built-up", "snow", "water", "wetland");

    private WorldCover() {}

    /** @param typed names, values or the word default; none for the default */
    public static List<Double> classes(List<String> typed) {
        return (typed.isEmpty() ? DEFAULT : typed)
                .stream()
                        .flatMap(word -> named(word.strip().toLowerCase(Locale.ROOT)).stream())
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** Some classes by their names, or by their values where they make up no name. */
    public static String inWords(List<Double> classes) {
        return classes.stream()
                .map(value -> CLASSES.entrySet().stream()
                        .filter(named -> named.getValue().contains(value) && classes.containsAll(named.getValue()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(Text.number(value)))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Downloads the classes of a box, from the smallest overview whose cells are no larger than a size. */
    static RasterFile open(Envelope box, double cellM, Downloads downloads) {
        WebService service = WebService.WORLDCOVER;
        TileLattice squares = new TileLattice(TILE_DEG, 1, 1, 0, 0);
        List<TileCorner> corners = squares.corners(List.of(squares.cells(box)));
        Map<TileCorner, RemoteFile> files = corners.stream()
                .collect(Collectors.toMap(
                        corner -> corner,
                        corner -> OnlineTiff.remote(
                                OnlinePaths.of(service.root(downloads.settings())
                                        + "/v200/2021/map/ESA_WorldCover_10m_2021_v200_" + corner + "_Map.tif"),
                                service,
                                downloads)));
        Map<TileCorner, OnlineTiff> tiles = JoinedTiles.open(
                service,
                corners,
                corner -> Optional.ofNullable(files.get(corner))
                        .filter(RemoteFile::exists)
                        .map(OnlineTiff::open),
                downloads);
        if (tiles.isEmpty()) {
            throw new BadInputException(
                    "worldcover has no tile for this area (HTTP 404). It covers the land from 60 S to 84 N. "
                            + service.addressRemedy() + " " + service.offlineRemedy());
        }
        // Only now is it known that a 404 does not come from a wrong address.
        files.values().forEach(RemoteFile::rememberAbsent);
        List<String> absent = corners.stream()
                .filter(corner -> !tiles.containsKey(corner))
                .map(TileCorner::toString)
                .toList();
        if (!absent.isEmpty()) {
            downloads
                    .notices()
                    .add("worldcover has no tile " + InputLimits.excerpt(absent)
                            + ", as over the open sea. All there counts as water.");
        }
        OnlineTiff first = tiles.values().iterator().next();
        double ownCellM =
                TILE_DEG * LonLatBoxes.METRES_PER_DEGREE / first.raster().grid().height();
        int side = first.coarsened(cellM / ownCellM).raster().grid().height();
        TileLattice lattice = new TileLattice(TILE_DEG, side, side, 0, 0);
        Window cells = lattice.cells(box);
        return new JoinedTiles(service.keyword(), lattice, cells, tiles, JoinedTiles.Quantity.LAND_COVER)
                .download(List.of(cells), downloads);
    }

    private static List<Double> named(String word) {
        if (word.equals("default")) {
            return classes(DEFAULT);
        }
        List<Double> values = CLASSES.getOrDefault(
                word,
                CLASSES.values().stream()
                        .flatMap(List::stream)
                        .filter(value -> Text.number(value).equals(word))
                        .toList());
        if (values.isEmpty()) {
            throw new BadInputException(
                    "worldcover has no class \"" + InputLimits.excerpt(word) + "\". Give default, any of "
                            + String.join(", ", CLASSES.keySet()) + ", or their values, 10 to 100.");
        }
        return values;
    }
}
