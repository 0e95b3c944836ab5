package org.tiltmap.process;

import java.awt.Color;
import java.awt.Point;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.util.NumberRange;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/** A map's bands in memory, filled tile by tile and then given to the host as a coverage. */
final class LayerBands {
    private final Grid grid;
    private final Request request;
    private final List<String> names;
    private final float[][] bands;

    /** All nodata, if the host allows so many cells. */
    LayerBands(Grid grid, Request request) {
        this.grid = grid;
        this.request = request;
        this.names = request.layers().stream()
                .flatMap(layer -> layer.bandNames(request.scenario().get(YieldKeys.DIRECTIONS)).stream())
                .toList();
        HostSettings.checkCells(grid.extent(), names.size());
        this.bands = names.stream().map(name -> grid.extent().nodataArray()).toArray(float[][]::new);
    }

    void add(TileValues values) {
        int band = 0;
        for (float[][] layer : values.bands()) {
            for (float[] cells : layer) {
                values.tile().copy(cells, grid.extent(), bands[band++]);
            }
        }
    }

    GridCoverage2D coverage() {
        for (float[] band : bands) {
            for (int cell = 0; cell < band.length; cell++) {
                band[cell] = Float.isNaN(band[cell]) ? GeoTiffOutput.NODATA : band[cell];
            }
        }
        WritableRaster raster = Raster.createWritableRaster(
                new BandedSampleModel(DataBuffer.TYPE_FLOAT, grid.width(), grid.height(), bands.length),
                new DataBufferFloat(bands, bands[0].length),
                new Point());
        Category nodata = new Category(
                Category.NODATA.getName(),
                new Color[] {new Color(0, 0, 0, 0)},
                NumberRange.create(GeoTiffOutput.NODATA, GeoTiffOutput.NODATA));
        GridSampleDimension[] dimensions = names.stream()
                .map(name -> new GridSampleDimension(name, new Category[] {nodata}, null))
                .toArray(GridSampleDimension[]::new);
        Map<String, Object> properties = new HashMap<>(Map.of(Request.NOTICES, request.noticeLines()));
        CoverageUtilities.setNoDataProperty(properties, (double) GeoTiffOutput.NODATA);
        return new GridCoverageFactory()
                .create("tiltmap", BandImage.of(raster), Grids.geometry(grid), dimensions, null, properties);
    }
}
