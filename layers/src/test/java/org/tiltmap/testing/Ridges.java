package org.tiltmap.testing;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/** A DEM of any size that needs no GDAL: ridges of 30 m cells in UTM zone 33, with a lake of nodata. */
public final class Ridges {
    private Ridges() {}

    public static Path write(Path file, int width, int height, double reliefM) throws IOException {
        Grid grid = new Grid(
                width, height, new AffineTransform(30, 0, 0, -30, 400_000, 5_200_000), Projections.parse("EPSG:32633"));
        try (GeoTiffOutput tiff = new GeoTiffOutput(file, grid, GeoKeys.of(grid.crs()), List.of("height"), "m")) {
            for (Window square : grid.extent().squares(GeoTiffOutput.TILE)) {
                Window tile = square.intersection(grid.extent());
                float[] heights = new float[tile.cells()];
                for (int i = 0; i < heights.length; i++) {
                    double x = tile.column() + i % tile.width();
                    double y = tile.row() + i / tile.width();
                    heights[i] = Math.hypot(x - 250, y - 60) < 20
                            ? Float.NaN
                            : (float) (1200 + reliefM * Math.sin(x / 37 + Math.sin(y / 91)) * Math.cos(y / 53));
                }
                tiff.write(0, tile, GeoTiffOutput.encode(tile, heights));
            }
            tiff.finish();
        }
        return file;
    }
}
