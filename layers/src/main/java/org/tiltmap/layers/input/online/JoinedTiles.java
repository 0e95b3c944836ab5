package org.tiltmap.layers.input.online;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.BandInfo;
import org.tiltmap.layers.format.raster.ClippedRaster;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.tiff.OnlineTiff;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.RemoteFile;
import org.tiltmap.layers.support.web.WebService;

/** A service's tiles as one raster on a {@link TileLattice}, whatever the size of each tile's own cells. */
final class JoinedTiles implements RasterFile {
    private static final int MANY_TILES = 20;

    /** What the values are. */
    enum Quantity {
        /** Metres. The sea is stored as exactly 0, which land never is, and becomes nodata. */
        HEIGHTS,
        /** The sea is stored as nodata, and becomes the class of water. */
        LAND_COVER
    }

    private final String name;
    private final TileLattice lattice;
    private final Window cells;
    private final Grid grid;
    private final Map<TileCorner, OnlineTiff> tiles;
    private final Quantity quantity;

    private record Piece(Window cells, OnlineTiff tile, AxisWeights across, AxisWeights down) {
        Window stored() {
            return new Window(across.start(), down.start(), across.span(), down.span());
        }
    }

    /**
     * @param cells those of the lattice that the raster covers
     * @param tiles the full images; where there is none, there is sea
     */
    JoinedTiles(String name, TileLattice lattice, Window cells, Map<TileCorner, OnlineTiff> tiles, Quantity quantity) {
        this.name = name;
        this.lattice = lattice;
        this.cells = cells;
        this.grid = lattice.grid(cells);
        this.quantity = quantity;
        this.tiles = new LinkedHashMap<>();
        tiles.forEach((corner, tile) -> {
            checkPlace(corner, tile.raster());
            this.tiles.put(corner, tile.coarsened((double) tile.raster().grid().height() / lattice.rows()));
        });
    }

    /** Reads the start of each tile, several at a time, and leaves out those for which the function gives none. */
    static Map<TileCorner, OnlineTiff> open(
            WebService service,
            List<TileCorner> corners,
            Function<TileCorner, Optional<OnlineTiff>> tile,
            Downloads downloads) {
        if (downloads.allowed() && corners.size() > MANY_TILES) {
            downloads
                    .notices()
                    .add(Text.format(
                            "%s: the area touches %,d tiles. The start of each is read first, to learn the size of the download.",
                            service.keyword(), corners.size()));
        }
        Map<TileCorner, OnlineTiff> tiles = new LinkedHashMap<>();
        new Workers(service.connections())
                .run(
                        corners,
                        corner -> Map.entry(corner, tile.apply(corner)),
                        found -> found.getValue().ifPresent(opened -> tiles.put(found.getKey(), opened)));
        return tiles;
    }

    /** Downloads the blocks under some windows of the lattice, and gives the raster with nodata outside them. */
    RasterFile download(List<Window> windows, Downloads downloads) {
        windows.forEach(window -> pieces(window).forEach(piece -> piece.tile().want(piece.stored())));
        RemoteFile.download(name, tiles.values().stream().map(OnlineTiff::file).toList(), downloads);
        return new ClippedRaster(
                this,
                windows.stream()
                        .map(window -> window.shifted(-cells.column(), -cells.row()))
                        .toList());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public List<BandInfo> infos() {
        return List.of(new BandInfo("", quantity == Quantity.HEIGHTS ? "m" : "", 1, 0, new double[0], Map.of()));
    }

    @Override
    public float[] readInside(int band, Window window) {
        Window onLattice = window.shifted(cells.column(), cells.row());
        float[] values = window.nodataArray();
        pieces(onLattice).forEach(piece -> piece.cells().copy(resampled(piece), onLattice, values));
        for (int i = 0; quantity == Quantity.LAND_COVER && i < values.length; i++) {
            values[i] = values[i] > 0 ? values[i] : WorldCover.WATER;
        }
        return values;
    }

    private List<Piece> pieces(Window window) {
        List<Piece> pieces = new ArrayList<>();
        for (Window square : lattice.tiles(window)) {
            TileCorner corner = lattice.corner(square);
            OnlineTiff tile = tiles.get(corner);
            Window shared = square.intersection(window);
            if (tile != null && !shared.isEmpty()) {
                Grid own = tile.raster().grid();
                AffineTransform toCell = own.worldToCell();
                double westDeg = corner.westDeg()
                        - lattice.westShiftDeg()
                        + (shared.column() - square.column()) * lattice.cellWidthDeg();
                double northDeg = 90 + lattice.northShiftDeg() - shared.row() * lattice.cellHeightDeg();
                Point2D start = toCell.transform(new Point2D.Double(westDeg, northDeg), null);
                boolean classes = quantity == Quantity.LAND_COVER;
                pieces.add(new Piece(
                        shared,
                        tile,
                        AxisWeights.of(
                                start.getX(),
                                toCell.getScaleX() * lattice.cellWidthDeg(),
                                shared.width(),
                                own.width(),
                                classes),
                        AxisWeights.of(
                                start.getY(),
                                -toCell.getScaleY() * lattice.cellHeightDeg(),
                                shared.height(),
                                own.height(),
                                classes)));
            }
        }
        return pieces;
    }

    /** Beside the sea or nodata, a cell takes the value under its centre. */
    private static float[] resampled(Piece piece) {
        Window stored = piece.stored();
        float[] own = piece.tile().raster().read(0, stored);
        for (int i = 0; i < own.length; i++) {
            own[i] = own[i] == 0 ? Float.NaN : own[i];
        }
        AxisWeights across = piece.across();
        AxisWeights down = piece.down();
        float[] values = new float[piece.cells().cells()];
        for (int y = 0, at = 0; y < down.first().length; y++) {
            for (int x = 0; x < across.first().length; x++, at++) {
                double sum = 0;
                for (int j = 0; j < down.weights()[y].length; j++) {
                    int row = stored.index(across.first()[x], down.first()[y] + j);
                    for (int i = 0; i < across.weights()[x].length; i++) {
                        sum += down.weights()[y][j] * across.weights()[x][i] * own[row + i];
                    }
                }
                values[at] =
                        Double.isNaN(sum) ? own[stored.index(across.nearest()[x], down.nearest()[y])] : (float) sum;
            }
        }
        return values;
    }

    private void checkPlace(TileCorner corner, RasterFile tile) {
        double[] edges = {0, tile.grid().height(), tile.grid().width(), 0};
        tile.grid().cellToWorld().transform(edges, 0, edges, 0, 2);
        double[] named = {
            corner.westDeg(),
            corner.southDeg(),
            corner.westDeg() + lattice.tileDeg(),
            corner.southDeg() + lattice.tileDeg()
        };
        if (IntStream.range(0, edges.length).anyMatch(i -> Math.abs(edges[i] - named[i]) > 0.02)) {
            throw new BadInputException(
                    tile.name() + " does not cover the square that its name gives, so it is no tile of " + name
                            + ". Check the service's address.");
        }
    }
}
